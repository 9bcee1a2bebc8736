; Monitor: Examines, changes and runs memory from the terminal.
; To play: Type C 1000 3E 2A C9 to enter a tiny program, G 1000 to run it and
; see the registers, and D 1000 to dump it. H lists the commands.
;
; A monitor does the front panel's job with less toggling. It reads a line,
; looks up the first letter in a table, and jumps to that command.
;
; Your program's registers are kept in memory, at REGS. G loads them into
; the CPU and jumps. The program comes back by returning, or by meeting a
; breakpoint: the one-byte call RST 7 (FF). Either way they are saved again.
; The 8080 cannot read its interrupt enable, so G always leaves that off.
;
; Every byte that a command writes goes through STORE, which protects the
; monitor. Nothing can protect it from a running program.

        INCLUDE lib/ports.inc

        ORG     0
        JMP     START

; RST 7 arrives here, with the address after it on the program's stack.
        ORG     38H
        DI
        SHLD    REGHL
        POP     H
        SHLD    REGPC
        MVI     L,1             ; MVI and JMP leave the flags alone
        JMP     SAVE

; The program's last RET arrives here.
BACK:   DI
        SHLD    REGHL
        MVI     L,0
SAVE:   PUSH    PSW             ; DAD, the only way to read SP, changes carry
        MOV     A,L
        STA     PAUSE
        LXI     H,2
        DAD     SP
        SHLD    REGSP
        POP     PSW
        LXI     SP,REGHL        ; pushing now fills in REGS
        PUSH    D
        PUSH    B
        PUSH    PSW
        LXI     SP,STACK
        MVI     A,TTY8N         ; no reset, which would lose its last output
        OUT     TTYS
        LDA     PAUSE
        ORA     A
        JNZ     SAVE1
        CALL    SAY
        DB      CR,LF,'Returned.',CR,LF,0
        JMP     SHOW
SAVE1:  CALL    SAY
        DB      CR,LF,'Breakpoint at ',0
        LHLD    REGPC
        DCX     H
        CALL    PUTHL
        CALL    SAY
        DB      '. G goes on.',CR,LF,0
        JMP     SHOW

START:  LXI     SP,STACK
        CALL    TTYON
        LXI     H,REGS
        MVI     B,CLEAN-REGS
STAR1:  MVI     M,0
        INX     H
        DCR     B
        JNZ     STAR1
        MVI     A,2             ; this bit of the flags is always 1
        STA     REGS
        LXI     H,FREE
        SHLD    REGSP
        SHLD    DUMPT
        CALL    SAY
        DB      CR,LF,'8080 monitor. Type H for help.',CR,LF,0

; Says which memory is free, trying a byte of each page until one is not RAM.
ROOM:   LXI     H,FREE
ROOM1:  MOV     A,M
        CMA
        MOV     M,A
        CMP     M
        CMA
        MOV     M,A             ; put back what was there
        JNZ     ROOM2
        INR     H
        JNZ     ROOM1
ROOM2:  MOV     A,H
        CPI     FREE/256
        JNZ     ROOM3
        CALL    FAIL
        DB      'There is no RAM to write in just above the monitor.',0
ROOM3:  DCX     H
        PUSH    H
        CALL    SAY
        DB      'Memory is free from ',0
        LXI     H,FREE
        CALL    PUTHL
        CALL    SAY
        DB      ' to ',0
        POP     H
        CALL    PUTHL
        MVI     A,'.'
        CALL    PUTCH
NEWLN:  CALL    CRLF

; Takes a command. Each ends by jumping here, from any depth of calls.
READY:  MVI     C,0
READ1:  LXI     SP,STACK        ; entered here, it ignores a first key C
        XRA     A
        STA     TAPE
        CALL    SAY
        DB      '> ',0
READ2:  CALL    GETCH
        CMP     C
        MVI     C,0             ; from now on, blank tape
        JZ      READ2
        CPI     LF
        JZ      READ2
        CPI     ':'
        JZ      COLON
        CALL    GETLA
        JC      READY
        CALL    SKIP
        JZ      READY
        INX     H
        XCHG                    ; commands find the rest of the line at DE
        LXI     H,TABLE
        MVI     B,(TABND-TABLE)/3
READ3:  CMP     M
        INX     H
        JZ      READ4
        INX     H
        INX     H
        DCR     B
        JNZ     READ3
        CALL    FAIL
        DB      'No such command. H lists them.',0
READ4:  MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        PCHL

; Each command's letter, and its address.
TABLE:  DB      'D'
        DW      DUMP
        DB      'C'
        DW      CHANGE
        DB      'F'
        DW      FILL
        DB      'G'
        DW      GO
        DB      'R'
        DW      REGIS
        DB      'L'
        DW      LOAD
        DB      'P'
        DW      PUNCH
        DB      'H'
        DW      HELP
        DB      '?'
        DW      HELP
TABND:

HELP:   CALL    SAY
        DB      'D [from [to]]      Dump memory; any key stops it',CR,LF
        DB      'C at [byte ...]    Change memory; with no bytes, '
        DB      'step through it',CR,LF
        DB      'F from to byte     Fill memory',CR,LF
        DB      'G [at]             Go, until a RET or a breakpoint '
        DB      '(FF, which is RST 7)',CR,LF
        DB      'R [name value]     Show the registers, or set one: '
        DB      'R A 2A, R HL 1234',CR,LF
        DB      'L                  Load Intel HEX, pasted or from '
        DB      'the tape reader',CR,LF
        DB      'P from to [start]  Punch Intel HEX',CR,LF
        DB      'H                  Help',CR,LF
        DB      'Numbers are in hex, and what is in [ ] may be left out.'
        DB      CR,LF,0
        JMP     ROOM

; D: sixteen bytes to a row, in hex and then as text.
DUMP:   LXI     B,0002H
        CALL    ARGS
        CPI     2
        JZ      DUMP2
        ORA     A
        JNZ     DUMP1
        LHLD    DUMPT           ; go on from the last dump
DUMP1:  XCHG
        LXI     H,127
        DAD     D
        XCHG
        JNC     DUMP2
        LXI     D,0FFFFH        ; stop at the top of memory
DUMP2:  CALL    ORDER
DUMP3:  CALL    ROW
        CALL    PUTHL
        CALL    SPACE
        PUSH    H
        MOV     C,B
DUMP4:  CALL    SPACE
        MOV     A,M
        CALL    PUTHX
        INX     H
        DCR     C
        JNZ     DUMP4
        POP     H
        MVI     A,16            ; three spaces for each byte missing
        SUB     B
        MOV     C,A
        ADD     A
        ADD     C
        ADI     2
        MOV     C,A
DUMP5:  CALL    SPACE
        DCR     C
        JNZ     DUMP5
DUMP6:  MOV     A,M
        SUI     ' '
        CPI     7FH-' '         ; can it be printed?
        MOV     A,M
        JC      DUMP7
        MVI     A,'.'
DUMP7:  CALL    PUTCH
        INX     H
        DCR     B
        JNZ     DUMP6
        SHLD    DUMPT
        CALL    ENDRO
        JNZ     DUMP3
        JMP     READY

; Gives in B the length of the next row from HL to DE: at most 16.
ROW:    MVI     B,16
        MOV     A,E
        SUB     L
        MOV     C,A
        MOV     A,D
        SBB     H
        RNZ
        MOV     A,C
        CMP     B
        RNC
        MOV     B,C
        INR     B
        RET

; Ends a row, and gives Z if it was the last. A key ends the command, and
; is left unread to begin the next.
ENDRO:  CALL    CRLF
        DCX     H
        CALL    SAME
        INX     H
        RZ
        IN      TTYS
        CMA
        ANI     RXRDY
        RNZ
        CALL    FAIL
        DB      'Stopped by a key.',0

; C: stores the bytes given, or else asks at each address in turn.
CHANGE: LXI     B,01FFH
        CALL    ARGS
        DCR     A
        JZ      CHAN1
        LXI     D,BUFF+2
        CALL    POKE
        JMP     READY
CHAN1:  CALL    GUARD
        CALL    SAY
        DB      'Type new bytes, Return to keep one, or a dot to end.'
        DB      CR,LF,0
CHAN2:  CALL    PUTHL
        CALL    SPACE
        CALL    SPACE
        MOV     A,M
        CALL    PUTHX
        CALL    SPACE
        PUSH    H
        CALL    GETLN
        JC      READY
        CALL    SKIP
        CPI     '.'
        JZ      READY
        XCHG
        LXI     B,00FFH
        CALL    ARGS
        POP     H
        ORA     A
        JZ      CHAN3
        LXI     D,BUFF
        CALL    POKE
        JMP     CHAN2
CHAN3:  INX     H
        JMP     CHAN2

; Stores from HL onwards the A numbers at DE, if every one fits in a byte.
POKE:   MOV     B,A
        MOV     C,A
        PUSH    D
POKE1:  INX     D
        LDAX    D
        CALL    SMALL
        INX     D
        DCR     C
        JNZ     POKE1
        POP     D
POKE2:  LDAX    D
        CALL    STORE
        INX     H
        INX     D
        INX     D
        DCR     B
        JNZ     POKE2
        RET

; F: one byte, all through a range.
FILL:   LXI     B,0303H
        CALL    ARGS
        CALL    ORDER
        LDA     BUFF+5
        CALL    SMALL
FILL1:  LDA     BUFF+4
        CALL    STORE
        CALL    SAME
        INX     H
        JNZ     FILL1
        JMP     READY

; G: goes on from a breakpoint, or else calls the program afresh.
GO:     LXI     B,0001H
        CALL    ARGS
        ORA     A
        JNZ     GO1
        LDA     PAUSE
        ORA     A
        JNZ     GO3
        LHLD    REGPC
        MOV     A,H
        ORA     L
        JNZ     GO1
        CALL    FAIL
        DB      'Go where? Give an address.',0
GO1:    CALL    GUARD
        SHLD    REGPC
        LHLD    REGSP
        DCX     H
        DCX     H
        MOV     A,H
        CPI     FREE/256
        JC      GO2
        MVI     A,BACK AND 0FFH ; it has a stack of its own: push BACK there
        CALL    STORE
        INX     H
        MVI     A,BACK/256
        CALL    STORE
        DCX     H
        SHLD    REGSP
        JMP     GO3
GO2:    LXI     H,BACK          ; it has not: lend it one
        SHLD    FREE-2
        LXI     H,FREE-2
        SHLD    REGSP
GO3:    LHLD    REGPC
        SHLD    GO4+1           ; PCHL would need HL, so write the JMP below
        LXI     SP,REGS
        POP     PSW
        POP     B
        POP     D
        LHLD    REGSP
        SPHL
        LHLD    REGHL
GO4:    JMP     0

; R: sets a register if one is named, and shows them all.
REGIS:  XCHG
        CALL    SKIP
        JZ      SHOW
        MOV     B,A             ; the name goes in BC, padded with a space
        MVI     C,' '
        INX     H
        MOV     A,M
        CPI     'A'
        JC      REGI1
        MOV     C,A
        INX     H
REGI1:  XCHG
        LXI     H,NAMES
REGI2:  MOV     A,M
        ORA     A
        JZ      REGI4
        INX     H
        CMP     B
        MOV     A,M
        INX     H
        JNZ     REGI3
        CMP     C
        JZ      REGI5
REGI3:  INX     H
        JMP     REGI2
REGI4:  CALL    FAIL
        DB      'The registers are A F B C D E H L BC DE HL SP PC.',0
REGI5:  PUSH    B
        MOV     C,M
        MVI     B,0
        LXI     H,REGS
        DAD     B
        PUSH    H
        LXI     B,0101H
        CALL    ARGS
        XCHG
        POP     H
        POP     B
        MOV     A,C
        CPI     ' '
        MOV     A,D
        CZ      SMALL           ; one letter, one byte
        MOV     M,E
        JZ      SHOW
        INX     H
        MOV     M,D

; Prints the registers, and then the flags one by one.
SHOW:   LXI     H,NAMES
        MVI     B,7
SHOW1:  CALL    LABEL
        PUSH    H
        MOV     E,A
        MVI     D,0
        LXI     H,REGS+1
        DAD     D
        MOV     A,C
        CPI     ' '
        MOV     A,M
        CNZ     PUTHX           ; the high byte of a pair
        DCX     H
        MOV     A,M
        CALL    PUTHX
        CALL    SPACE
        POP     H
        DCR     B
        JNZ     SHOW1
        LXI     H,FLAGS
        MVI     B,5
SHOW2:  CALL    SPACE
        CALL    LABEL
        MOV     C,A
        LDA     REGS
        ANA     C
        ADI     0FFH            ; carries unless it is 0
        MVI     A,'0'
        ACI     0
        CALL    PUTCH
        DCR     B
        JNZ     SHOW2
        JMP     NEWLN

; Prints the name at HL and an =, and moves HL to the next. Gives the name's
; second letter in C, and its number in A.
LABEL:  MOV     A,M
        CALL    PUTCH
        INX     H
        MOV     C,M
        MOV     A,C
        CPI     ' '
        CNZ     PUTCH
        MVI     A,'='
        CALL    PUTCH
        INX     H
        MOV     A,M
        INX     H
        RET

; Each register's place in REGS, and each flag's bit.
NAMES:  DB      'A ',1,'F ',0,'BC',2,'DE',4,'HL',6,'SP',8,'PC',10
        DB      'B ',3,'C ',2,'D ',5,'E ',4,'H ',7,'L ',6,0
FLAGS:  DB      'S ',80H,'Z ',40H,'AC',10H,'P ',04H,'CY',01H

; L: a record is a colon and then, in hex, a count, an address, a type, the
; data, and a checksum that brings the sum of them all to 0. Each is checked
; in BUFF before any of it is stored. A bad one is reported and passed over,
; since the tape keeps coming and must not be taken for commands.
LOAD:   LXI     B,0000H
        CALL    ARGS
        CALL    SAY
        DB      'Paste Intel HEX or start the reader. Ctrl-C gives up.'
        DB      CR,LF,0
        CALL    BEGIN
SEEK:   LXI     SP,STACK
        CALL    TAPCH
        CPI     ':'
        JNZ     SEEK
RECOR:  LHLD    RECNO
        INX     H
        SHLD    RECNO
        LXI     H,BUFF
        MVI     C,0             ; the sum
        CALL    TAPBY
        MOV     B,A
        INR     B               ; the data and the checksum; 0 counts as 256
        CALL    TAPBY
        CALL    TAPBY
        CALL    TAPBY
RECO1:  CALL    TAPBY
        DCR     B
        JNZ     RECO1
        MOV     A,C
        ORA     A
        JZ      RECO2
        CALL    FAIL
        DB      'Bad checksum.',0
RECO2:  DCX     H               ; DE = the last two bytes of data
        DCX     H
        MOV     E,M
        DCX     H
        MOV     D,M
        LXI     H,BUFF
        MOV     B,M
        INX     H
        MOV     A,M             ; the address comes high byte first
        INX     H
        MOV     L,M
        MOV     H,A
        LDA     BUFF+3
        CPI     1
        JZ      LAST
        JC      DATA
        CPI     6
        JC      RECO3
        CALL    FAIL
        DB      'Unknown type.',0
RECO3:  XCHG
        RRC
        JC      RECO4
        SHLD    BASE            ; types 2 and 4 move the data, for bigger CPUs
        JMP     SEEK
RECO4:  CALL    AIM             ; types 3 and 5 say where to start
        JMP     SEEK

DATA:   MOV     A,B
        ORA     A
        JZ      LAST            ; old tapes end with an empty record
        LDA     BASE
        MOV     C,A
        LDA     BASE+1
        ORA     C
        JZ      DATA1
        CALL    FAIL
        DB      'Extended addresses are not for the 8080.',0
DATA1:  LXI     D,BUFF+4
DATA2:  LDAX    D
        CALL    STORE
        INX     H
        INX     D
        PUSH    H
        LHLD    COUNT
        INX     H
        SHLD    COUNT
        POP     H
        DCR     B
        JNZ     DATA2
        JMP     SEEK

LAST:   CALL    AIM
TALLY:  CALL    SAY
        DB      'Bytes loaded: ',0
        LHLD    COUNT
        CALL    PUTDE
        CALL    SAY
        DB      '. Bad records: ',0
        LHLD    BAD
        CALL    PUTDE
        CALL    SAY
        DB      '.',CR,LF,0
        MVI     C,CR            ; the last record's own Return is still to come
        JMP     READ1

; A colon at the prompt is a tape that has started without an L.
COLON:  CALL    SAY
        DB      'Loading. Ctrl-C gives up.',CR,LF,0
        CALL    BEGIN
        JMP     RECOR

; Starts the counts of a load.
BEGIN:  LXI     H,0
        SHLD    RECNO
        SHLD    COUNT
        SHLD    BAD
        SHLD    BASE
        MVI     A,1
        STA     TAPE
        RET

; Makes HL the place where G will start, unless it is 0, which means none.
AIM:    MOV     A,H
        ORA     L
        RZ
        SHLD    REGPC
        XRA     A
        STA     PAUSE
        CALL    SAY
        DB      'G will start at ',0
        CALL    PUTHL
        CALL    SAY
        DB      '.',CR,LF,0
        RET

; Reads two hex digits into A and the byte at HL. Steps HL, and adds to C.
TAPBY:  CALL    TAPDI
        RLC
        RLC
        RLC
        RLC
        MOV     M,A
        CALL    TAPDI
        ORA     M
        MOV     M,A
        ADD     C
        MOV     C,A
        MOV     A,M
        INX     H
        RET

; Reads one hex digit.
TAPDI:  CALL    TAPCH
        CPI     ':'
        JZ      TAPD1
        CALL    UPPER
        CALL    UNHEX
        RNC
TAPD1:  CALL    FAIL
        DB      'Cut short, or not hex.',0

; Reads a character of the tape, and keeps it in SEEN. Ctrl-C ends the load.
TAPCH:  CALL    GETCH
        STA     SEEN
        CPI     CTRLC
        RNZ
        CALL    SAY
        DB      'Given up. ',0
        JMP     TALLY

; P: prints records as L reads them. The punch copies all that is printed.
PUNCH:  LXI     H,0
        SHLD    BUFF+4          ; the start address, if none is given
        LXI     B,0203H
        CALL    ARGS
        CALL    ORDER
PUNC1:  CALL    ROW
        CALL    HEAD
        XRA     A               ; type 0: data
        CALL    PUNBY
PUNC2:  MOV     A,M
        CALL    PUNBY
        INX     H
        DCR     B
        JNZ     PUNC2
        CALL    CHECK
        CALL    ENDRO
        JNZ     PUNC1
        LHLD    BUFF+4
        CALL    HEAD            ; B is 0 by now
        MVI     A,1             ; type 1: the end
        CALL    PUNBY
        CALL    CHECK
        JMP     NEWLN

; Begins a record of B bytes for address HL, and its sum in C.
HEAD:   MVI     A,':'
        CALL    PUTCH
        MVI     C,0
        MOV     A,B
        CALL    PUNBY
        MOV     A,H
        CALL    PUNBY
        MOV     A,L
; Prints A in hex, and adds it to C.
PUNBY:  PUSH    PSW
        ADD     C
        MOV     C,A
        POP     PSW
        JMP     PUTHX

; Prints the byte that brings C to 0.
CHECK:  XRA     A
        SUB     C
        JMP     PUTHX

; Reads from B to C hex numbers from the text at DE into BUFF. Gives how many
; in A, the first in HL and the second in DE.
ARGS:   PUSH    B
        XCHG
        LXI     D,BUFF
        MVI     C,0
ARGS1:  CALL    SKIP
        JZ      ARGS2
        PUSH    D
        CALL    NUMBR
        XTHL
        MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        XCHG
        POP     H
        INR     C
        JMP     ARGS1
ARGS2:  LHLD    BUFF+2
        XCHG
        LHLD    BUFF
        MOV     A,C
        POP     B
        CMP     B
        JC      ARGS3
        CMP     C
        RC
        RZ
ARGS3:  CALL    FAIL
        DB      'Too few numbers, or too many. H shows the forms.',0

; Reads the hex number at HL into DE, and moves HL past it.
NUMBR:  LXI     D,0
NUMB1:  MOV     A,M
        CALL    UNHEX
        JC      NUMB2
        MOV     B,A
        MOV     A,D
        ANI     0F0H
        JNZ     NUMB2           ; no room for another digit
        XCHG
        DAD     H
        DAD     H
        DAD     H
        DAD     H
        XCHG
        MOV     A,E
        ORA     B
        MOV     E,A
        INX     H
        MOV     A,M
        ORA     A
        RZ
        CALL    GAP
        JNZ     NUMB1
        RET
NUMB2:  CALL    FAIL
        DB      'Numbers are in hex, from 0 to FFFF.',0

; Moves HL past any gap, and gives the character there; Z at the line's end.
SKIP:   MOV     A,M
        ORA     A
        RZ
        CALL    GAP
        RNZ
        INX     H
        JMP     SKIP

; Gives Z if A may stand between numbers.
GAP:    CPI     ' '
        RZ
        CPI     ','
        RZ
        CPI     '='
        RET

; Gives Z if HL equals DE, and carry if HL is greater.
SAME:   MOV     A,D
        CMP     H
        RNZ
        MOV     A,E
        CMP     L
        RET

; Insists that HL is not past DE.
ORDER:  CALL    SAME
        RNC
        CALL    FAIL
        DB      'That range ends before it starts.',0

; Insists that A, the high half of a number, is 0. Gives Z.
SMALL:  ORA     A
        RZ
        CALL    FAIL
        DB      'A byte is from 0 to FF.',0

; Insists that HL is outside the monitor. Changes A.
GUARD:  MOV     A,H
        CPI     FREE/256
        RNC
        CALL    BLAME
        CALL    PUTHL
        CALL    SAY
        DB      ' belongs to the monitor. Free memory starts at ',0
        LXI     H,FREE
GUAR1:  CALL    PUTHL
        MVI     A,'.'
        CALL    PUTCH
        JMP     FAIL1

; Stores A at HL if it may, and makes sure that it stayed.
STORE:  PUSH    PSW
        CALL    GUARD
        POP     PSW
        MOV     M,A
        CMP     M
        RZ
        CALL    BLAME
        CALL    SAY
        DB      'Memory is missing or protected at ',0
        JMP     GUAR1

; Prints the text after the CALL, and gives up the command or the record.
FAIL:   CALL    BLAME
        POP     H
        CALL    PUTS
FAIL1:  CALL    CRLF
        LDA     TAPE
        ORA     A
        JZ      READY
        LXI     SP,STACK
        LDA     SEEN
        CPI     ':'             ; did the next record cut this one short?
        JZ      RECOR
        JMP     SEEK

; During a load, counts a bad record and says which it is. Changes A.
BLAME:  LDA     TAPE
        ORA     A
        RZ
        PUSH    H
        LHLD    BAD
        INX     H
        SHLD    BAD
        CALL    SAY
        DB      'Record ',0
        LHLD    RECNO
        CALL    PUTDE
        POP     H
        CALL    SAY
        DB      ': ',0
        RET

; Prints HL in hex. Changes A.
PUTHL:  MOV     A,H
        CALL    PUTHX
        MOV     A,L
        JMP     PUTHX

SPACE:  MVI     A,' '
        JMP     PUTCH

        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/getline.inc

REGS:   DS      6               ; F A C B E D, as PUSH lays them out
REGHL:  DS      2
REGSP:  DS      2
REGPC:  DS      2
PAUSE:  DS      1               ; 1 when the program is at a breakpoint
TAPE:   DS      1               ; 1 during a load
CLEAN:                          ; START clears as far as here
DUMPT:  DS      2               ; where a bare D dumps from
RECNO:  DS      2               ; a load's records,
COUNT:  DS      2               ; bytes
BAD:    DS      2               ; and bad records
BASE:   DS      2               ; its extended address, which must be 0
SEEN:   DS      1               ; and its latest character
BUFF:   DS      260             ; a command's numbers, or the longest record
        DS      64
STACK:                          ; above it is the stack lent to programs
FREE    EQU     (STACK+64+255) AND 0FF00H
        END
