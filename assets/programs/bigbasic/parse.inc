; From decimal digits to a number. They are gathered as a whole number of 32
; bits, and that is then multiplied or divided by a power of ten.

; Reads a number at HL, passing over spaces, and leaves HL after it. With no
; digits it is 0.
PARSE:  CALL    PASSBY
        CPI     '&'
        JZ      PARHEX
        CALL    SIGNOF
        PUSH    PSW
        XCHG
        LXI     H,0
        SHLD    ACCUM
        SHLD    ACCUM+2
        SHLD    TENPOW
        XCHG
        MVI     C,0
        CALL    RUNOF
        CPI     '.'
        JNZ     PARS1
        INX     H
        DCR     C
        CALL    RUNOF
PARS1:  LXI     D,0             ; a power of ten?
        CALL    UPPER
        CPI     'E'
        JNZ     PARS2
        INX     H
        CALL    SIGNOF
        PUSH    PSW
        CALL    PASSBY
        CALL    DIGIT
        CC      LINENO
        MOV     A,D
        CPI     4
        JC      PARS5
        MVI     D,4             ; that is more than enough
PARS5:  POP     PSW
        CNZ     NEGDE
PARS2:  XTHL
        PUSH    H
        LHLD    TENPOW          ; add it to the places that the point has moved
        DAD     D
        CALL    CLAMP
        POP     H
        MOV     L,H
        PUSH    PSW
        XCHG
        LHLD    ACCUM
        MOV     B,L
        MOV     A,H
        LHLD    ACCUM+2
        MOV     C,H
        MOV     D,L
        MOV     L,E
        MOV     E,A
        MVI     H,128+32
        CALL    NORMAL
        POP     PSW
        CALL    SCALE
        POP     H
        RET

; Steps over any sign. For a minus, A is 80H and Z is clear.
SIGNOF: CALL    PASSBY
        INX     H
        CPI     '-'
        JZ      SGNF1
        CPI     '+'
        JZ      SGNF2
        DCX     H
SGNF2:  XRA     A
        RET
SGNF1:  MVI     A,80H
        ORA     A
        RET

; Takes a run of digits, and gives the character after them. C is 0 before the
; point and -1 after it. Digits that there is no room for only count as tens.
RUNOF:  CALL    PASSBY
        CALL    DIGIT
        RNC
        INX     H
        PUSH    H
        SUI     '0'
        MOV     E,A
        MOV     L,C
        MOV     H,C
        LDA     ACCUM+3         ; is there room for another digit?
        CPI     25
        JNC     RUNO2
        PUSH    H
        PUSH    B
        LXI     B,ACCUM
        MVI     D,0
RUNO1:  LDAX    B
        MOV     L,A
        MOV     H,D
        PUSH    D
        MOV     E,A
        DAD     H
        DAD     H
        DAD     D
        DAD     H
        POP     D
        DAD     D               ; ten times a byte, and the carry
        MOV     A,L
        STAX    B
        MOV     E,H
        INX     B
        MOV     A,C
        CPI     (ACCUM+4) AND 0FFH
        JNZ     RUNO1
        POP     B
        POP     H
        DCX     H
RUNO2:  INX     H
        XCHG
        LHLD    TENPOW
        DAD     D
        SHLD    TENPOW
        POP     H
        JMP     RUNOF

; Gives HL in A, but no further than 100 from 0.
CLAMP:  LXI     D,100
        DAD     D
        MOV     A,H
        ORA     A
        MVI     A,-100
        RM
        MVI     A,100
        RNZ
        MOV     A,L
        CPI     200
        MVI     A,100
        RNC
        MOV     A,L
        SUI     100
        RET

; Multiplies the number by ten to the power in A, which has a sign.
SCALE:  ORA     A
        RZ
        JM      SCAL2
        CALL    TENTO
        PUSH    PSW
        CALL    MULM
SCAL1:  POP     PSW
        JMP     SCALE
SCAL2:  CMA                     ; dividing is closer than multiplying by a tenth
        INR     A
        CALL    TENTO
        CMA
        INR     A
        PUSH    PSW
        PUSH    H
        CALL    TOARG
        POP     H
        CALL    LOAD
        CALL    FDIV
        JMP     SCAL1

; Points HL at ten to the power A, or at the last in the table, and leaves in A
; what is still to do. Keeps BC and DE.
TENTO:  MVI     L,MOSTEN
        CMP     L
        JNC     TENT1
        MOV     L,A
TENT1:  SUB     L
        PUSH    D
        MVI     H,0
        DAD     H
        DAD     H
        LXI     D,TENS-4
        DAD     D
        POP     D
        RET

; &H and up to four hex digits.
PARHEX: INX     H
        MOV     A,M
        CALL    UPPER
        CPI     'H'
        JNZ     ZERO
        LXI     D,0
PARH1:  INX     H
        MOV     A,M
        CALL    HEXDIG
        JNC     PARH2
        XCHG
        DAD     H
        DAD     H
        DAD     H
        DAD     H
        ORA     L
        MOV     L,A
        XCHG
        JMP     PARH1
PARH2:  PUSH    H
        CALL    FLOAT
        POP     H
        RET
