; What can be done with strings.

; Joins the string at HL and the one at DE, as an operand.
JOIN:   LDAX    D
        ADD     M
        JC      TOOLNG
        MOV     C,M
        PUSH    H
        PUSH    D
        CALL    NEWSTR
        MVI     B,0
        DAD     B
        XTHL                    ; the right side is the later temporary, so it goes first
        XCHG
        CALL    TAKE
        POP     D
        CALL    COPY
        POP     D
        CALL    TAKE

; Fills the new string from the B characters at HL.
FROM:   XCHG
        LHLD    NEWAT
        XCHG
        CALL    COPY
        JMP     MADE
TOOLNG: CALL    FAULT
        DB      'STRING LONGER THAN 255 CHARACTERS',0

; Compares the string at HL with the one at DE. It leaves -1, 0 or 1 in ARG and
; 0 in BCDE, so that the comparisons of numbers can finish the job.
STRCMP: PUSH    H
        CALL    TAKE
        MOV     C,B
        XTHL
        XCHG
        CALL    TAKE
        POP     D
SCMP1:  MOV     A,B             ; a character at a time, while both have any
        ORA     A
        JZ      SCMP2
        MOV     A,C
        ORA     A
        JZ      SCMP2
        LDAX    D
        CMP     M
        CMC
        JNZ     SCMP3
        INX     D
        INX     H
        DCR     B
        DCR     C
        JMP     SCMP1
SCMP2:  MOV     A,B             ; the shorter is less
        CMP     C
        LXI     H,0
        JZ      SCMP4
SCMP3:  RAR
        ANI     80H
        MOV     L,A
        MVI     H,ONEHI SHR 8
SCMP4:  SHLD    ARG+2
        MVI     B,0
        RET

STRARG: CALL    PARENS
        JNC     MIXED
        JMP     TAKE

LEN:    CALL    STRARG
        MOV     A,B
        JMP     GIVEA
ASC:    CALL    STRARG
        MOV     A,B
        ORA     A
        JZ      BADVAL
        MOV     A,M
GIVEA:  CALL    FBYTE
        JMP     GIVE

VAL:    CALL    STRARG
        LXI     D,NAMTXT
        CALL    COPY
        XRA     A
        STAX    D
        LXI     H,NAMTXT
        CALL    PARSE
        JMP     GIVE

STRS:   CALL    NUMARG
        CALL    FORMAT
        MOV     A,B
        CALL    NEWSTR
        LXI     H,NUMBUF
        JMP     FROM

CHRS:   CALL    NUMARG
        CALL    TOBYTE
        MOV     C,E
        MVI     A,1

; Makes an operand of A copies of the character in C.
FILLED: MOV     B,A
        CALL    NEWSTR
        INR     B
FLLD1:  DCR     B
        JZ      MADE
        MOV     M,C
        INX     H
        JMP     FLLD1

; SPACE$(count), and STRING$(count, a character or its code).
BLANKS: CALL    GETBYT
        CALL    CLOSEP
        MVI     C,' '
        MOV     A,E
        JMP     FILLED
COPIES: CALL    GETBYT
        PUSH    D
        CALL    COMMA
        CALL    NESTED
        JC      COPI1
        CALL    TOBYTE
        MOV     C,E
        JMP     COPI2
COPI1:  CALL    TAKE
        MOV     A,B
        ORA     A
        JZ      BADVAL
        MOV     C,M
COPI2:  POP     D
        MOV     A,E
        JMP     FILLED

; Reads "(string, count", and gives the string in DE and the count in B.
TWOARG: CALL    OPENP
        CALL    STRING
        PUSH    D
        CALL    COMMA
        CALL    GETBYT
        MOV     B,E
        POP     D
        RET

LEFTS:  CALL    TWOARG
        CALL    CLOSEP
        MVI     C,0
        JMP     PART
RIGHTS: CALL    TWOARG
        CALL    CLOSEP
        MVI     C,0
        LDAX    D
        SUB     B
        JC      PART
        MOV     C,A
        JMP     PART
MIDS:   CALL    TWOARG
        MOV     A,B
        SUI     1
        JC      BADVAL
        MOV     C,A
        MVI     B,255
        MOV     A,M
        CPI     TCOMMA
        JNZ     MIDS1
        PUSH    D
        PUSH    B
        INX     H
        CALL    GETBYT
        POP     B
        MOV     B,E
        POP     D
MIDS1:  CALL    CLOSEP

; Makes an operand from the string at DE: after C characters, at most B.
PART:   LDAX    D               ; how many there are after the first C
        SUB     C
        JNC     PART1
        XRA     A
PART1:  CMP     B
        JC      PART2
        MOV     A,B
PART2:  PUSH    D
        CALL    NEWSTR
        POP     D
        CALL    TAKE
        MVI     B,0
        DAD     B
        LDA     NEWLEN
        MOV     B,A
        JMP     FROM

; INSTR(start, string, sought) is where one string is in another, or 0. The
; start may be left out.
INSTR:  CALL    EVAL
        MVI     A,1
        JC      INST1
        SHLD    PTR
        CALL    TOBYTE
        MOV     A,E
        ORA     A
        JZ      BADVAL
        PUSH    PSW
        LHLD    PTR
        CALL    COMMA
        CALL    STRING
        POP     PSW
INST1:  PUSH    PSW
        PUSH    D
        CALL    COMMA
        CALL    STRING
        CALL    CLOSEP
        CALL    TAKE
        MOV     C,B
        XTHL
        XCHG
        CALL    TAKE
        POP     D
        POP     PSW
        STA     FOUND
INST2:  DCR     A
        JZ      INST3           ; pass over the characters before the start
        INR     B
        DCR     B
        JZ      INST6
        DCR     B
        INX     H
        JMP     INST2
INST3:  MOV     A,B             ; is there enough left to hold it?
        ORA     A
        JZ      INST6
        CMP     C
        JC      INST6
        PUSH    B
        PUSH    D
        PUSH    H
        INR     C
INST4:  DCR     C               ; compare here
        JZ      INST5
        LDAX    D
        CMP     M
        INX     D
        INX     H
        JZ      INST4
INST5:  POP     H
        POP     D
        POP     B
        LDA     FOUND
        JZ      GIVEA
        INR     A
        STA     FOUND
        INX     H
        DCR     B
        JMP     INST3
INST6:  XRA     A
        JMP     GIVEA
