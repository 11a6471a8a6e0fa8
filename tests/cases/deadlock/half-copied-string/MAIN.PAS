{ A reader takes the other order only if it has seen a name that nobody wrote. }
uses H314Task;
{$F+,S-}
var Name: string[20];

procedure Both(First, Second: Integer);
begin
  EnterCritical(First);
  EnterCritical(Second);
  LeaveCritical(Second);
  LeaveCritical(First);
end;

procedure Reader;
var Seen: string[20];
begin
  Seen := Name;
  if (Seen <> 'aaaaaaaa') and (Seen <> 'bbbbbbbb') then Both(2, 1);
  StopThread(0);
  LoopBack;
end;

procedure Writer;
begin
  Name := 'bbbbbbbb';
  Both(1, 2);
  StopThread(1);
  LoopBack;
end;

begin
  Name := 'aaaaaaaa';
  RegisterThread(@Reader, 4000);
  RegisterThread(@Writer, 4000);
  ExecuteRegisteredThreads(True);
  ClearThreads;
end.
