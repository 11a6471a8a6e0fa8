unit Tools;
interface
uses Dos;
const Answer = 42;
implementation
end.
