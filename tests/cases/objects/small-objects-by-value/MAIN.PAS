{ An object of up to four bytes is passed whole. A descendant must still arrive with the parameter's methods. }
type
  TBare = object constructor Init; procedure Say; virtual; end;
  TBareChild = object(TBare) Count: Integer; procedure Say; virtual; end;
  TByte = object First: Byte; constructor Init; procedure Say; virtual; end;
  TBytes = object(TByte) Second: Byte; procedure Say; virtual; end;
  TLong = object(TBytes) Third: LongInt; procedure Say; virtual; end;
  TWord = object Value: Word; constructor Init; function Kind: Char; virtual; end;
  TWordChild = object(TWord) Extra: Real; function Kind: Char; virtual; end;

constructor TBare.Init; begin end;
procedure TBare.Say; begin Write('bare ') end;
procedure TBareChild.Say; begin Write('child ') end;
constructor TByte.Init; begin First := 1 end;
procedure TByte.Say; begin Write('byte', First, ' ') end;
procedure TBytes.Say; begin Write('bytes', First, Second, ' ') end;
procedure TLong.Say; begin Write('long ') end;
constructor TWord.Init; begin Value := 7 end;
function TWord.Kind: Char; begin Kind := 'w' end;
function TWordChild.Kind: Char; begin Kind := 'c' end;

procedure ByValue(O: TBare); begin O.Say end;
procedure ByConst(const O: TBare); begin O.Say end;
procedure ByVar(var O: TBare); begin O.Say; ByValue(O); ByConst(O) end;
procedure ThreeBytes(O: TByte); begin O.Say end;
procedure ThreeBytesConst(const O: TByte); begin O.Say end;
procedure LinkInTheMiddle(O: TBytes); begin O.Say end;
procedure Between(A: Integer; O: TWord; B: Integer); begin Write(A, O.Kind, O.Value, SizeOf(O), B, ' ') end;

var Child: TBareChild; P: ^TBare; Long: TLong; W: TWord; WordChild: TWordChild;
begin
  Child.Init; P := @Child;
  ByValue(Child); ByConst(Child); ByValue(P^); ByVar(Child); WriteLn;
  Long.Init; Long.Second := 2;
  ThreeBytes(Long); ThreeBytesConst(Long); LinkInTheMiddle(Long); WriteLn;
  W.Init; WordChild.Init;
  Between(1, W, 2); Between(3, WordChild, 4); WriteLn(WordChild.Kind);
end.
