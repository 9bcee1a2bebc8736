; Crunching names and numbers. Each is gathered in KIND, NAMLEN and NAMTXT,
; and then becomes its kind of token and the address of its symbol.

; A name. Only two characters count, and a keyword ends it.
NAMED:  MVI     A,TVAR
        CALL    GATHER
        CALL    ADDCH
NAME1:  CALL    GAP             ; more letters or digits?
        CALL    ALNUM
        JNC     NAME3
        DCX     H
        MOV     A,M
        INX     H
        MVI     C,ANY
        CPI     ' '
        JNZ     NAME2
        MVI     C,ANY+INFIX
NAME2:  CALL    MATCH           ; a keyword ends the name
        JNZ     NAME6
        LDA     NAMLEN          ; the first two go in it, and the rest aside
        CPI     2
        PUSH    PSW
        CC      ADDCH
        POP     PSW
        CNC     IGNORE
        JMP     NAME1
NAME3:  CPI     '!'             ; A! is just A
        JNZ     NAME4
        CALL    IGNORE
        JMP     NAME5
NAME4:  MVI     B,DOLLAR
        CPI     '$'
        JZ      SUFFIX
        MVI     B,PERCNT
        CPI     '%'
        JZ      SUFFIX
        MVI     B,0
        CPI     '#'
        JNZ     NAME5
SUFFIX: CALL    RETYPE
NAME5:  LDA     LAST            ; a parenthesis makes it an array, but not after FN
        CPI     TFN
        JZ      NAME6
        MVI     B,TARRAY-TVAR
        CALL    GAP
        CPI     '('
        CZ      RETYPE
NAME6:  LDA     LAST
        CPI     TFN
        JNZ     SYMBOL
        MVI     A,TFNAME
        STA     KIND

; Emits what has been gathered, and gives its symbol in DE. Keeps HL.
SYMBOL: LDA     KIND
        CALL    NOTE
        PUSH    H
        CALL    LOOKUP
        POP     H
        JMP     EMITDE

; Adds B to the kind, and the character at HL to the name.
RETYPE: LDA     KIND
        ADD     B
        STA     KIND

; Adds the character at HL to the name, which always has a 0 after it.
ADDCH:  MOV     A,M
        CALL    UPPER
        PUSH    H
        LXI     H,NAMLEN
        INR     M
        MOV     E,M
        MVI     D,0
        DAD     D
        MOV     M,A
        INX     H
        MOV     M,D
        POP     H
        JMP     KEEP

GATHER: STA     KIND
        XRA     A
        STA     NAMLEN
        RET

; Adds any digits, and gives the character after them.
ADDDIG: CALL    GAP
        CALL    DIGIT
        RNC
        CALL    ADDCH
        JMP     ADDDIG

; A number is a symbol too, whose name is its spelling. So it is converted
; only now, and LIST can still show every digit as it was typed.
NUMERL: CPI     '.'
        JZ      NUME1
        LDA     WANTLN          ; after GOTO and its like, digits are a line number
        ORA     A
        JZ      NUME1
        MVI     A,TLINE
        CALL    GATHER
        CALL    ADDDIG
        JMP     SYMBOL
NUME1:  MVI     A,TCONST        ; digits, a point and more digits
        CALL    GATHER
        CALL    ADDDIG
        CPI     '.'
        CZ      ADDCH
        CALL    ADDDIG
        CPI     'E'
        JNZ     NUME3
        MVI     C,ANY
        CALL    MATCH           ; the E may begin ELSE or END
        JNZ     NUME4
        CALL    ADDCH
        CALL    GAP
        CPI     '+'
        JZ      NUME2
        CPI     '-'
NUME2:  CZ      ADDCH
        CALL    ADDDIG
NUME3:  CPI     '!'             ; a suffix makes no difference here
        JZ      NUME5
        CPI     '%'
        JZ      NUME5
        CPI     '#'
NUME5:  CZ      IGNORE
NUME4:  PUSH    H               ; now work out its value
        MVI     A,1
        STA     GENTLE
        LXI     H,NAMTXT
        CALL    PARSE
        LXI     H,GENTLE
        DCR     M
        MVI     M,0
        JZ      NUME6
        MVI     A,THUGE
        STA     KIND
NUME6:  POP     H               ; and put that in its symbol
        PUSH    B
        PUSH    D
        CALL    SYMBOL
        XCHG
        POP     B
        MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        POP     B
        MOV     M,C
        INX     H
        MOV     M,B
        XCHG
        RET

; &H and then hex digits.
HEXNUM: INX     H
        MOV     A,M
        DCX     H
        CALL    UPPER
        CPI     'H'
        JZ      HEXN1
        MVI     A,TJUNK
        CALL    BEGIN
        CALL    COPYCH
        JMP     ENDTXT
HEXN1:  MVI     A,TCONST
        CALL    GATHER
        CALL    ADDCH
HEXN2:  CALL    ADDCH
        MOV     A,M
        CALL    HEXDIG
        JC      HEXN2
        JMP     NUME4
