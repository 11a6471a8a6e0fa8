{ A unit that another uses in its interface can qualify names, though the program does not name it. }
uses Tools;
begin
  Dos.DosError := Answer;
  WriteLn(Dos.DosError);
end.
