; Functions of the program's own. DEF only notes where one is. A call lends the
; arguments to the variables that DEF names, and then gives their values back.

DEF:    MOV     A,M
        INX     H
        CPI     TUSR
        JZ      DEFUSR
        CPI     TFN
        JNZ     SYNBAK
        CALL    FNSYM
        MOV     A,H
        CPI     PROGRM SHR 8
        JC      NODEF
        PUSH    H
        PUSH    D
        MOV     A,M
        CPI     TOPEN
        JNZ     DEF2
DEF1:   INX     H               ; check the names between the parentheses
        MOV     A,M
        CPI     TVAR+DOLLAR
        JZ      DEF3
        CALL    LOOPER
        MOV     A,M
        CPI     TCOMMA
        JZ      DEF1
        CALL    CLOSEP
DEF2:   MVI     A,TEQUAL
        CALL    NEED
        CALL    TOEND
        XTHL                    ; the symbol points just past the function's name
        POP     B
        POP     D
        MOV     M,E
        INX     H
        MOV     M,D
        MOV     H,B
        MOV     L,C
        JMP     DONE
DEF3:   INX     H
        JMP     LACKS
NODEF:  CALL    FAULT
        DB      'DEF MUST BE IN A NUMBERED LINE',0

; Steps over a function's name, and gives its symbol in DE.
FNSYM:  MVI     A,TFNAME
        CALL    NEED
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        SHLD    PTR
        RET

; HL goes through the call and DE through the DEF, side by side. For each of
; the C arguments, the stack gets its value and its variable's address.
FN:     CALL    FNSYM
        XCHG
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        XCHG
        MOV     A,D
        ORA     A
        JZ      NOFN
        MVI     C,0
        LDAX    D
        CPI     TEQUAL
        JZ      FN2
FN1:    LDAX    D               ; both must have the same ( , or ) here
        CALL    NEED
        INX     D
        CPI     TCLOSE
        JZ      FN2
        PUSH    B
        PUSH    D
        CALL    NUMBER
        SHLD    PTR
        POP     H
        SHLD    SAVED
        POP     H
        MOV     A,L
        PUSH    B
        PUSH    D
        INR     A
        MOV     C,A
        LHLD    SAVED
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        PUSH    D
        XCHG
        LHLD    PTR
        JMP     FN1
FN2:    PUSH    H               ; lend the arguments
        PUSH    B
        PUSH    D
        LXI     H,6
        DAD     SP
        CALL    LEND
        POP     H               ; work out the DEF's expression
        INX     H
        CALL    EVAL
        JC      LACKS
        CALL    ATEND
        CALL    TOARG
        POP     B               ; and give the variables back
        LXI     H,2
        DAD     SP
        CALL    LEND
        POP     D
        SPHL
        PUSH    D
        CALL    GETARG
        POP     H
        ORA     A
        RET
NOFN:   CALL    FAULT
        DB      'THAT FUNCTION HAS NO DEF',0

; Exchanges the C values at HL with their variables', and leaves HL after them.
LEND:   INR     C
LEND1:  DCR     C
        RZ
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        PUSH    B
        MVI     C,4
LEND2:  LDAX    D
        MOV     B,M
        MOV     M,A
        MOV     A,B
        STAX    D
        INX     D
        INX     H
        DCR     C
        JNZ     LEND2
        POP     B
        JMP     LEND1
