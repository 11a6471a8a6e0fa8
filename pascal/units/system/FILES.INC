{ Typed and untyped files, and what they share with text files: a handle, a mode and a name, in the same places. }

const
  DosCreate = $3C00;
  DosOpen = $3D00; { plus FileMode, or one of the two below }
  ForReading = 0;
  ForBoth = 2;
  DosClose = $3E00;
  DosRead = $3F00;
  DosWrite = $4000;
  DosErase = $4100;
  DosSeek = $4200; { plus one of the three below }
  FromStart = 0;
  FromHere = 1;
  FromEnd = 2;

  StandardInput = 0;
  StandardOutput = 1;
  LastStandardHandle = 4;

{ Opens or creates the named file. A file without a name is standard input or output. Gives DOS's error, or 0. }
function OpenHandle(var F: FileRec; Service, StandardHandle: Word): Integer;
var
  Answer: TDosAnswer;
begin
  OpenHandle := 0;
  Answer.AX := StandardHandle;
  if F.Name[0] <> #0 then OpenHandle := CallDos(Service, 0, 0, @F.Name, Answer);
  F.Handle := Answer.AX;
end;

{ The standard handles stay open: other files may be using them. }
function CloseHandle(var F: FileRec): Integer;
begin
  if F.Handle <= LastStandardHandle then CloseHandle := 0 else CloseHandle := TellDos(DosClose, F.Handle, 0, nil);
end;

{ Moves by Distance bytes from Origin, and gives the new position. }
function SeekHandle(Handle, Origin: Word; Distance: LongInt): LongInt;
var
  Answer: TDosAnswer;
begin
  if Succeeded(CallDos(DosSeek + Origin, Handle, Distance shr 16, Ptr(0, Word(Distance)), Answer)) then
    SeekHandle := Answer.Position
  else SeekHandle := 0;
end;

function HandleLength(Handle: Word): LongInt;
var
  Position: LongInt;
begin
  Position := SeekHandle(Handle, FromHere, 0);
  HandleLength := SeekHandle(Handle, FromEnd, 0);
  SeekHandle(Handle, FromStart, Position);
end;

{ DOS cuts a file off where nothing is written to it. }
function TruncateHandle(Handle: Word): Integer;
begin
  TruncateHandle := TellDos(DosWrite, Handle, 0, nil);
end;

function IsOpen(var F: FileRec): Boolean;
begin
  if F.Mode <> fmInOut then InOutRes := FileNotOpen;
  IsOpen := F.Mode = fmInOut;
end;

procedure FileAssign(var F: FileRec; const Name: string);
begin
  FillChar(F, Ofs(F.Name) - Ofs(F), 0);
  F.Mode := fmClosed;
  StringToPChar(Name, F.Name, High(F.Name));
end;

procedure FileClose(var F: FileRec);
begin
  if not IsOpen(F) then Exit;
  Succeeded(CloseHandle(F));
  F.Mode := fmClosed;
end;

procedure OpenFile(var F: FileRec; RecordSize, Service, StandardHandle: Word);
begin
  if F.Mode = fmInOut then FileClose(F);
  if F.Mode <> fmClosed then InOutRes := FileNotAssigned
  else if Succeeded(OpenHandle(F, Service, StandardHandle)) then
  begin
    F.Mode := fmInOut;
    F.RecSize := RecordSize;
  end;
end;

procedure FileReset(var F: FileRec; RecordSize: Word);
begin
  OpenFile(F, RecordSize, DosOpen + FileMode, StandardInput);
end;

procedure FileRewrite(var F: FileRec; RecordSize: Word);
begin
  OpenFile(F, RecordSize, DosCreate, StandardOutput);
end;

{ Reads or writes Count records. Fewer are the error Shortfall, unless the caller asked in Done how many there were. }
procedure Transfer(var F: FileRec; Service: Word; var Buffer; Count: Word; Done: Pointer; Shortfall: Integer);
var
  Answer: TDosAnswer;
  Records: Word;
begin
  Records := 0;
  if IsOpen(F) and (Count > 0) and Succeeded(CallDos(Service, F.Handle, Count * F.RecSize, @Buffer, Answer)) then
  begin
    Records := Answer.AX div F.RecSize;
    if (Records <> Count) and (Done = nil) then InOutRes := Shortfall;
  end;
  if Done <> nil then Word(Done^) := Records;
end;

procedure FileRead(var F: FileRec; var Item);
begin
  Transfer(F, DosRead, Item, 1, nil, DiskReadError);
end;

procedure FileWrite(var F: FileRec; var Item);
begin
  Transfer(F, DosWrite, Item, 1, nil, DiskWriteError);
end;

procedure FileBlockRead(var F: FileRec; var Buffer; Count: Word; Done: Pointer);
begin
  Transfer(F, DosRead, Buffer, Count, Done, DiskReadError);
end;

procedure FileBlockWrite(var F: FileRec; var Buffer; Count: Word; Done: Pointer);
begin
  Transfer(F, DosWrite, Buffer, Count, Done, DiskWriteError);
end;

procedure FileSeek(var F: FileRec; Position: LongInt);
begin
  if IsOpen(F) then SeekHandle(F.Handle, FromStart, Position * F.RecSize);
end;

procedure FileTruncate(var F: FileRec);
begin
  if IsOpen(F) then Succeeded(TruncateHandle(F.Handle));
end;

function FileEof(var F: FileRec): Boolean;
begin
  FileEof := IsOpen(F) and (SeekHandle(F.Handle, FromHere, 0) >= HandleLength(F.Handle));
end;

function FilePosition(var F: FileRec): LongInt;
begin
  if IsOpen(F) then FilePosition := SeekHandle(F.Handle, FromHere, 0) div F.RecSize else FilePosition := 0;
end;

function FileLength(var F: FileRec): LongInt;
begin
  if IsOpen(F) then FileLength := HandleLength(F.Handle) div F.RecSize else FileLength := 0;
end;

procedure FileErase(var F: FileRec);
begin
  Succeeded(TellDos(DosErase, 0, 0, @F.Name));
end;

function RenamePath(OldPath, NewPath: PChar): Integer; assembler;
asm
  push ds
  lds dx, OldPath
  les di, NewPath
  mov ah, 56h
  int 21h
  pop ds
  jc @Done
  xor ax, ax
@Done:
end;

procedure FileRename(var F: FileRec; const Name: string);
var
  NewPath: TDosPath;
begin
  StringToPChar(Name, NewPath, High(NewPath));
  if Succeeded(RenamePath(F.Name, NewPath)) then Move(NewPath, F.Name, SizeOf(NewPath));
end;
