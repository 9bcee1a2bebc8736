; Finding words in the table.

; The rows differ in length, so at the start each part of a row is copied to a
; table of its own, where the token is all that it takes to find it.
INDEX:  LXI     D,WORDS
        MVI     L,1
INDE1:  PUSH    H               ; where the spelling is
        CALL    SPELAT
        MOV     M,E
        INX     H
        MOV     M,D
        POP     H
        MVI     H,INITLS SHR 8
        LDAX    D
        MOV     M,A
        INR     H
INDE2:  LDAX    D               ; pass over the spelling
        INX     D
        ORA     A
        JP      INDE2
        MVI     B,3
INDE3:  INR     H
        LDAX    D
        INX     D
        MOV     M,A             ; to SHAPES and DOERS
        DCR     B
        JNZ     INDE3
        INR     L
        MOV     A,L
        CPI     TOTAL
        JNZ     INDE1
        RET

; Points HL at the spelling of the token in A. Keeps BC and DE.
SPELL:  MOV     L,A
        CALL    SPELAT
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        RET
SPELAT: PUSH    D
        MVI     H,0
        DAD     H
        LXI     D,SPELTS
        DAD     D
        POP     D
        RET

; Gives the shape of the token in A. Keeps BC and HL.
SHAPOF: MOV     E,A
        MVI     D,SHAPES SHR 8
        LDAX    D
        RET

; Finds the longest word at HL, among those whose place is one of the bits of C.
; Gives its token in A and its end in BESTAT, or sets Z. Keeps HL.
MATCH:  SHLD    BESTAT
        XRA     A
        STA     BEST
        MOV     A,M
        CALL    UPPER
        MOV     B,A
        STA     INITLS+TOTAL    ; so that the search is sure to stop
        XCHG
        LXI     H,INITLS
MATC1:  INR     L               ; on to the next word with this first character
        CMP     M
        JNZ     MATC1
        MOV     A,L
        CPI     TOTAL
        JZ      MATC2
        PUSH    H
        PUSH    D
        CALL    TRY
        POP     D
        POP     H
        MOV     A,B
        JMP     MATC1
MATC2:  XCHG
        LDA     BEST
        ORA     A
        RET

; Tries the token in A against the text at DE. Keeps BC.
TRY:    STA     TRIED
        CALL    SPELL
TRY1:   MOV     A,M             ; bit 7 ends the spelling
        ORA     A
        JM      TRY3
        CPI     ' '
        LDAX    D
        JZ      TRY2
        CALL    UPPER
        CMP     M
        RNZ
        INX     D
        INX     H
        JMP     TRY1
TRY2:   INX     H               ; any number of spaces
        CPI     ' '
        JNZ     TRY1
        DCX     H
        INX     D
        JMP     TRY1
TRY3:   ANA     C               ; it is all there, but is it wanted here?
        RZ
        CPI     INFIX
        JNZ     TRY4
        LDAX    D
        CALL    LETTER
        RC
TRY4:   LHLD    BESTAT          ; and is it the longest so far?
        CALL    CMPHD
        RNC
        XCHG
        SHLD    BESTAT
        LDA     TRIED
        STA     BEST
        RET

; Gives in C the kinds of word that could begin at HL. Keeps HL.
WHICH:  MVI     C,ANY+APART+INFIX
        LDA     LAST            ; after a value, MOD and XOR are words
        CPI     TCLOSE
        RZ
        SUI     TCONST
        CPI     3
        RC
        MVI     C,ANY+APART
        LDA     LAST
        CPI     TTHEN
        JZ      PLAC1
        CPI     TELSE
        RC
PLAC1:  PUSH    H               ; a statement begins here
PLAC2:  MOV     A,M             ; pass over what might be a name
        INX     H
        CALL    ALNUM
        JC      PLAC2
        CPI     '!'
        JZ      PLAC2
        CPI     '#'
        JC      PLAC3
        CPI     '%'+1
        JC      PLAC2
PLAC3:  CPI     '('             ; a name has ( or = after it
        JZ      PLAC5
PLAC4:  CPI     '='
        JZ      PLAC5
        CPI     ' '
        MOV     A,M
        INX     H
        JZ      PLAC4
        MVI     C,ANY+APART+LEADS
PLAC5:  POP     H
        RET
