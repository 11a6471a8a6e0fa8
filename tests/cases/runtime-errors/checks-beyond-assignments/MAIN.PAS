{ Range checks on Inc, Dec, members of sets, case, FillChar and Read. An exit procedure catches each and goes on. }
{$R+,Q+}
type TDigit = 5..10; TLetter = 'a'..'z';
var
  Step, I, Minus: Integer; B: Byte; L: LongInt; C: Char; Flag: Boolean; P: PChar; F: Text;
  Digit: TDigit; Letter: TLetter; Colour: (Red, Green); Big: 0..100000; Half: 0..127; Marks: array[1..2] of TDigit;
  Bytes: set of Byte; Digits: set of TDigit; Letters: set of TLetter;

function Next: Integer; begin Write('next '); Next := 2 end;

procedure Attempt;
begin
  I := 300; Minus := -1; B := 200; L := 70000; C := 'A'; P := 'abc';
  Digit := 10; Letter := 'z'; Colour := Green; Big := 100000; Marks[2] := 10;
  case Step of
    1: Inc(Digit);
    2: begin Digit := 5; Dec(Digit) end;
    3: begin Digit := 9; Inc(Digit) end;
    4: Inc(Digit, 256);
    5: Inc(Digit, Minus);
    6: Inc(Colour);
    7: Inc(Letter);
    8: Inc(Big);
    9: Inc(Marks[Next]);
    10: begin Flag := True; Inc(Flag) end;
    11: begin Half := 127; Inc(Half) end;
    12: begin B := 255; Inc(B) end;
    13: Flag := I in [1..9];
    14: Flag := Minus in Bytes;
    15: Flag := B in Digits;
    16: Flag := L in Bytes;
    17: Bytes := [I];
    18: Bytes := [Minus..3];
    19: Digits := [B];
    20: Include(Bytes, I);
    21: Include(Digits, B);
    22: begin B := 0; Exclude(Digits, B) end;
    23: Include(Letters, C);
    24: FillChar(Marks, 1, I);
    25: FillChar(Marks, 1, C);
    26: C := P[Minus];
    27: C := P[L];
    28: case L of 1: end;
    29: begin L := -5; case L of 1: end end;
    30: begin Reset(F); Read(F, Letter) end;
    31: begin Reset(F); Read(F, C, Letter) end;
    32: L := Sqr(L);
    33: L := L * L;
  end;
end;

procedure Resume; far;
begin
  if Step > 0 then WriteLn(Step, ': ', ExitCode, ' ', Digit);
  ExitCode := 0; ErrorAddr := nil;
  if Step = 33 then Exit;
  Inc(Step); ExitProc := @Resume;
  Attempt;
end;

begin
  Assign(F, 'LETTERS.TXT'); Rewrite(F); Write(F, 'aZ'); Close(F);
  ExitProc := @Resume;
end.
