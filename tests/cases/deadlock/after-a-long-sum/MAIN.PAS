{ One thread adds to a global a million times before it takes the other order. }
uses H314Task;
{$F+,S-}
var Total: LongInt;

procedure Both(First, Second: Integer);
begin
  EnterCritical(First);
  EnterCritical(Second);
  LeaveCritical(Second);
  LeaveCritical(First);
end;

procedure Adder;
var I, J: Integer;
begin
  for I := 1 to 100 do
    for J := 1 to 10000 do Inc(Total);
  Both(2, 1);
  StopThread(0);
  LoopBack;
end;

procedure Other;
begin
  Both(1, 2);
  StopThread(1);
  LoopBack;
end;

begin
  RegisterThread(@Adder, 4000);
  RegisterThread(@Other, 4000);
  ExecuteRegisteredThreads(True);
  ClearThreads;
end.
