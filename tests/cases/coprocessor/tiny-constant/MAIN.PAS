{ A constant too small for a Single's exponent is stored as a denormal, not as 0. }
{$N+}
var S: Single;
begin
  S := 1E-40;
  WriteLn(S:12, ' ', S > 0);
end.
