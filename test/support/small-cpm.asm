; As much of a CP/M as can go wrong when its disk is changed under it. It remembers the free blocks, the directory's
; end and its sums, and keeps the directory's track until it next waits for a key. VERSION is 0 for 1.4.
; The program at 100H never waits in the BIOS: each key is the number of a call, whose result it prints.
        ORG     0
        JMP     BIOS+3
        DW      0
        JMP     BDOS
        ORG     5CH
FCB:    DB      0,'NEW     TXT'
        ORG     100H
        LXI     SP,800H
KEY:    IN      10H
        RRC
        JNC     KEY
        IN      11H
        MOV     C,A
        LXI     D,FCB
        CALL    5
        OUT     11H
        JMP     KEY

        ORG     0E000H
BDOS:   MOV     A,C
        MVI     B,0
        CPI     12
        JZ      WHICH
        CPI     13
        JZ      RESET
        CPI     14
        JZ      SELECT
        CPI     15
        JZ      OPEN
        CPI     16
        JZ      CHECK
        CPI     21
        JZ      TAKE
        CPI     24
        LDA     LOGGED
        RZ
        MOV     A,C
        CPI     27
        MVI     A,0
        RNZ
        LXI     B,ALV
        MOV     A,C
        RET
WHICH:  MVI     A,VERSION
        RET
RESET:  XRA     A
        STA     LOGGED
        STA     HELD
        RET

; The tests' disks start with one file, in entry 0 and block 2.
SELECT: LDA     LOGGED
        ORA     A
        RNZ
        INR     A
        STA     LOGGED
        STA     INUSE
        MVI     A,0E0H
        STA     ALV
        LXI     D,CSV
SUMS:   PUSH    D
        CALL    FETCH
        POP     D
        LXI     H,BUFFER
        MVI     C,16
RECORD: MVI     B,128
        XRA     A
ADDUP:  ADD     M
        INX     H
        DCR     B
        JNZ     ADDUP
        STAX    D
        INX     D
        DCR     C
        JNZ     RECORD
        RET

; 0 if the directory adds up as it did, and else 1.
CHECK:  LXI     D,CSV+16
        CALL    SUMS
        LXI     H,CSV
        LXI     D,CSV+16
        MVI     B,16
        CALL    SAME
        LXI     H,CSV+16
        MVI     M,0
        MVI     A,0
        RZ
        INR     A
        RET

OPEN:   PUSH    D
        CALL    FETCH
        POP     D
        INX     D
        LXI     H,BUFFER+1
        LDA     INUSE
        MOV     C,A
SEARCH: PUSH    D
        PUSH    H
        MVI     B,11
        CALL    SAME
        POP     H
        LXI     D,32
        DAD     D
        POP     D
        MVI     A,0
        RZ
        DCR     C
        JNZ     SEARCH
        DCR     A
        RET

SAME:   LDAX    D
        CMP     M
        RNZ
        INX     D
        INX     H
        DCR     B
        JNZ     SAME
        RET

; Gives the first free block of the first eight to an open file.
TAKE:   LXI     H,ALV
        LXI     B,0080H
NEXT:   MOV     A,C
        ANA     M
        JZ      TAKEN
        MOV     A,C
        RRC
        MOV     C,A
        INR     B
        JMP     NEXT
TAKEN:  MOV     A,C
        ORA     M
        MOV     M,A
        MOV     A,B
        RET

FETCH:  LDA     HELD
        ORA     A
        RNZ
        OUT     8
        MVI     A,4
        OUT     9
        STA     HELD
        LXI     H,TRACK
SEEK:   IN      8
        ANI     2
        JNZ     SEEK
        MOV     A,M
        CPI     2
        JZ      THERE
        INR     M
        MVI     A,1
        OUT     9
        JMP     SEEK
THERE:  LXI     H,BUFFER
        LXI     D,SKEW
        MVI     C,16
SECTOR: LDAX    D
        ADD     A
        MOV     B,A
FIND:   IN      9
        ANI     3FH
        CMP     B
        JNZ     FIND
READY:  IN      8
        RLC
        JC      READY
        REPT    3
        IN      10
        ENDM
        MVI     B,128
BYTE:   IN      10
        MOV     M,A
        INX     H
        DCR     B
        JNZ     BYTE
        INX     D
        DCR     C
        JNZ     SECTOR
        RET

BIOS:   REPT    3
        JMP     100H
        ENDM
        JMP     CONIN
        REPT    13
        JMP     SELDSK
        ENDM
CONIN:  XRA     A
        STA     HELD
WAIT:   IN      10H
        RRC
        JNC     WAIT
        IN      11H
        RET
SELDSK: LXI     H,HEADER
        RET

SKEW:   DB      0,8,16,24,2,10,18,26,4,12,20,28,6,14,22,30
HEADER: DW      SKEW
INUSE:  DW      0,0,0,BUFFER,FORMAT,CSV,ALV
FORMAT: DB      32,0,4,15,0,149,0,63,0,0C0H,0,16,0,2,0
LOGGED: DB      0
HELD:   DB      0
TRACK:  DB      0
ALV:    DS      19
CSV:    DS      32
BUFFER: DS      2048
        END     100H
