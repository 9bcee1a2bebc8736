; BASIC's expressions. Each routine reads the text at HL, leaves HL after
; what it has read, and gives its result in DE.

; Steps over one byte, and works out the expression after it.
EXPR1:  INX     H

; Works out a whole expression.
EXPR:   MVI     B,TOR

; Works out as much as is joined by operators from token B up. The right
; side of each is found by the same routine, asking for a tighter group:
; that is all it takes to make 1+2*3 come to 7.
CLIMB:  PUSH    B
        CALL    VALUE
CLIM1:  POP     B
        RST     LOOK
        CMP     B
        RC
        PUSH    B
        PUSH    D               ; the left side
        PUSH    PSW             ; the operator
        ORI     7
        INR     A
        MOV     B,A
        INX     H
        CALL    CLIMB
        POP     PSW
        XTHL
        CALL    VECTOR
        XCHG
        POP     H
        JMP     CLIM1

; Works out a number, variable, function or bracket, with any sign.
VALUE:  RST     LOOK
        CPI     TNUM
        JZ      VALU1
        CPI     '('
        JZ      BRACKET
        ORA     A
        JM      VALU2
        CALL    PLAC1
        XCHG
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        XCHG
        RET
VALU1:  INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,D
        ORA     A
        RP
        JMP     EOVER           ; 32768 needs a minus sign
VALU2:  CALL    DEEPER
        INX     H
        CPI     TPLUS
        JZ      VALUE
        CPI     TMINUS
        JZ      VALU3
        CPI     TABS
        JC      ESYNTAX
        CPI     TNOT+1
        JC      VECTOR
        JMP     ESYNTAX
VALU3:  CALL    BOUND           ; a plain number, which may be 32768
        JNZ     VALU4
        XCHG
        CALL    NEGATE
        XCHG
        RET
VALU4:  CALL    VALUE

; Changes the sign of DE. Keeps HL.
FLIP:   PUSH    H
        LXI     H,0
        CALL    OPSUB
        XCHG
        POP     H
        RET

; Works out an expression in brackets.
BRACKET: CALL   DEEPER
        MVI     C,'('
        RST     NEED
        CALL    EXPR
        MVI     C,')'
        RST     NEED
        RET

; Insists that DE is from 0 to 255, and gives it in A.
BYTE:   MOV     A,D
        ORA     A
        MOV     A,E
        RZ
        JMP     ERANGE

; Gives the address of a variable, or of an element of the array.
PLACE:  RST     LOOK
PLAC1:  CPI     '@'
        JZ      ELEMENT

; Gives the address of the variable at HL, whose letter is in A.
LETTER: CPI     'A'
        JC      ESYNTAX
        CPI     'Z'+1
        JNC     ESYNTAX
        ADD     A
        MOV     E,A
        MVI     D,0
        INX     H
        RET

; Gives the address of @(n), which is 2n+2 below TOP.
ELEMENT: INX    H
        CALL    BRACKET
        PUSH    H
        XCHG
        DAD     H
        JC      EARRAY          ; n is negative
        XCHG
        LHLD    TOP
        DCX     H
        DCX     H
        CALL    MINUS
        JC      EARRAY
        XCHG
        LHLD    LAST
        RST     COMPARE
        JNC     EARRAY
        LHLD    ARRAY
        RST     COMPARE
        JC      ELEM2
        JZ      ELEM2
ELEM1:  DCX     H               ; new ground: clear it down to here
        MVI     M,0
        RST     COMPARE
        JNZ     ELEM1
        SHLD    ARRAY
ELEM2:  POP     H
        RET

; ABS(n)
FABS:   CALL    BRACKET
        MOV     A,D
        ORA     A
        RP
        JMP     FLIP

; NOT n takes in comparisons, so that NOT A=B means what it says.
FNOT:   MVI     B,TREL
        CALL    CLIMB
        XCHG
        CALL    NEGATE
        DCX     H               ; -n-1 is n with every bit changed
        XCHG
        RET

; PEEK(address)
FPEEK:  CALL    BRACKET
        LDAX    D
        MOV     E,A
        MVI     D,0
        RET

; INP(port), which stores the port in its own IN instruction
FINP:   CALL    BRACKET
        CALL    BYTE
        STA     FINP1+1
FINP1:  IN      0
        MOV     E,A
        RET

; FREE: the bytes that the program leaves, at two for each array element
FFREE:  PUSH    H
        LHLD    LAST
        XCHG
        LHLD    TOP
        DCX     H
        CALL    MINUS
        XCHG
        POP     H
        RET

; RND(n). The seed is taken as a fraction of 65536 and multiplied by n,
; because its high bits are far more random than its low ones.
FRND:   CALL    BRACKET
        MOV     A,D
        ORA     A
        JM      ERANGE
        ORA     E
        JZ      ERANGE
        PUSH    H
        PUSH    D
        LHLD    SEED
        CALL    STIR
        MOV     B,H
        MOV     C,L
        POP     D
        CALL    TIMES
        INX     D
        POP     H
        RET

; Makes the next seed from HL, and gives it there. With these two numbers
; the seed takes all 65536 values before it repeats.
STIR:   XCHG
        LXI     B,25173
        CALL    TIMES
        LXI     D,13849
        DAD     D
        SHLD    SEED
        RET
