{ The compiler drops the fraction of a constant for a Comp, but an assignment leaves the rounding to the 8087. }
{$N+}
const Table: array[1..5] of Comp = (7.5, -7.5, 6.5, 7.9, -7.9);
var C: Comp; I: Integer;

procedure Show(X: Comp); begin Write(X:3:0) end;

begin
  for I := 1 to 5 do Show(Table[I]);
  WriteLn;
  Show(7.5); Show(6.5); Show(-7.9);
  WriteLn;
  C := 7.5; Show(C); C := -7.5; Show(C); C := 6.5; Show(C); C := 7.9; Show(C);
  WriteLn;
end.
