; The fields of PRINT USING that are for numbers.

; Prints the number in BCDE in the field at HL.
FIGURE: PUSH    B
        PUSH    D
        CALL    LAYOUT
        POP     D
        POP     B
        MOV     A,B
        ORA     A
        JZ      FIGU1
        MOV     A,C
FIGU1:  STA     MINUS
        MVI     A,7
        CALL    DECIML
        CALL    TRIM
        CALL    PREFIX
        LDA     AHEAD
        SUB     B
        JNC     FIGU2
        MVI     A,'%'
        CALL    PUTCH           ; it does not fit, and is printed anyway
        XRA     A
FIGU2:  PUSH    B               ; fill out the field
        MOV     B,A
        MVI     C,' '
        LDA     STYLE
        ANI     FSTARS
        JZ      FIGU3
        MVI     C,'*'
FIGU3:  MOV     A,B
        CALL    REPEAT
        POP     B
        LXI     H,NAMTXT
        CALL    PUTS
        LDA     STYLE
        ANI     FPOINT
        MVI     A,'.'
        CNZ     PUTCH
        LDA     BEFORE
        MOV     C,A
        LDA     BEHIND
        MOV     B,A
        INR     B
FIGU4:  DCR     B               ; the digits after the point
        JZ      FIGU5
        CALL    DIGAT
        CALL    PUTCH
        INR     C
        JMP     FIGU4
FIGU5:  LDA     STYLE           ; any power of ten
        ANI     FTENS
        JZ      FIGU6
        LDA     BEFORE
        MOV     B,A
        LDA     DECADE
        INR     A
        SUB     B
        MOV     B,A
        LDA     DIGBUF
        CPI     '0'
        MOV     A,B
        JNZ     FIGU7
        XRA     A
FIGU7:  LXI     H,NUMBUF
        CALL    TENTH
        LXI     H,NUMBUF
        MVI     B,4
        CALL    PUTS
FIGU6:  LDA     STYLE           ; and any sign at the end
        ANI     FAFTER
        RZ
        CALL    SIGNCH
        JMP     PUTCH

; Reads the field at HL into STYLE, and its room AHEAD of and BEHIND the point.
LAYOUT: LXI     B,0             ; B and C count places, and E gathers the style
        MOV     E,B
        MOV     A,M
        CPI     '+'
        JNZ     LAYO1
        MVI     E,FPLUS
        INR     B
        INX     H
LAYO1:  MOV     A,M
        CPI     '*'
        JNZ     LAYO2
        MVI     D,FSTARS
        CALL    ADOPT
        INR     B
        INX     H
        MOV     A,M
        MVI     D,FMONEY
        CPI     '$'
        CZ      ADOPT
        JMP     LAYO3
LAYO2:  CPI     '$'
        JNZ     LAYO3
        MVI     D,FMONEY
        CALL    ADOPT
        INR     B
        INX     H
LAYO3:  MOV     A,M             ; the places before the point
        MVI     D,0
        CPI     '#'
        JZ      LAYO4
        CPI     ','
        JNZ     LAYO5
        INX     H
        MOV     A,M
        DCX     H               ; a comma that ends the field is only text
        MVI     D,FCOMMA
        CPI     '#'
        JZ      LAYO4
        CPI     '.'
        JNZ     LAYO7
LAYO4:  CALL    ADOPT
        JMP     LAYO3
LAYO5:  CPI     '.'
        JNZ     LAYO7
        MOV     A,E
        ORI     FPOINT
        MOV     E,A
        DCR     C
LAYO6:  INR     C               ; and after it
        INX     H
        MOV     A,M
        CPI     '#'
        JZ      LAYO6
LAYO7:  MOV     A,B
        ADD     C
        JZ      MIXED
        CPI     WIDEST
        JNC     BADVAL
        MOV     A,B
        STA     AHEAD
        MOV     A,C
        STA     BEHIND
        PUSH    H
        MVI     B,4
LAYO8:  MOV     A,M             ; four ^ ask for a power of ten
        CPI     '^'
        JNZ     LAYO9
        INX     H
        DCR     B
        JNZ     LAYO8
        XTHL
        MOV     A,E
        ORI     FTENS
        MOV     E,A
LAYO9:  POP     H
        MOV     A,E
        ANI     FPLUS
        JNZ     LAYO0
        MOV     A,M
        MVI     D,FAFTER
        CPI     '-'
        CZ      ADOPT
        JZ      LAYO0
        MVI     D,FAFTER+FPLUS
        CPI     '+'
        CZ      ADOPT
LAYO0:  SHLD    USEAT
        MOV     A,E
        STA     STYLE
        RET

; Adds D to the style, and steps over one place. Sets Z.
ADOPT:  MOV     A,E
        ORA     D
        MOV     E,A
        INR     B
        INX     H
        XRA     A
        RET

; Works out how many digits go before the point, and rounds off those that will
; not be shown.
TRIM:   CALL    HOWMNY
        MOV     B,A
        LDA     BEHIND
        ADD     B
        MOV     C,A
        CALL    DIGAT
        CPI     '5'
        RC
        LXI     H,DIGBUF
        MVI     B,0
        DAD     B
        MVI     M,'0'
RNDS1:  DCR     C               ; carry to the left
        JM      RNDS2
        DCX     H
        INR     M
        MOV     A,M
        CPI     '9'+1
        RC
        MVI     M,'0'
        JMP     RNDS1
RNDS2:  MVI     M,'1'           ; they were all nines
        LXI     H,DECADE
        INR     M
HOWMNY: LDA     STYLE
        MOV     B,A
        ANI     FTENS
        LDA     DECADE
        JZ      HOWM1
        MOV     A,B
        ANI     FAFTER
        LDA     AHEAD
        JNZ     HOWM2
        SUI     1               ; one place is for the sign
        ACI     0
        JMP     HOWM2
HOWM1:  INR     A
HOWM2:  STA     BEFORE
        RET

; Gives the digit numbered C, or 0 if there is no such. Keeps BC and HL.
DIGAT:  MOV     A,C
        CPI     7
        MVI     A,'0'
        RNC
        PUSH    H
        LXI     H,DIGBUF
        MOV     E,C
        MVI     D,0
        DAD     D
        MOV     A,M
        POP     H
        RET

; Gives the character for the sign: -, + or a space.
SIGNCH: LDA     MINUS
        ORA     A
        MVI     A,'-'
        RM
        LDA     STYLE
        ANI     FPLUS
        MVI     A,'+'
        RNZ
        MVI     A,' '
        RET

; Puts all that comes before the point in NAMTXT, and its length in B.
PREFIX: LXI     H,NAMTXT
        LXI     B,0
        LDA     STYLE
        ANI     FAFTER
        JNZ     WHLS1
        CALL    SIGNCH
        CPI     ' '
        CNZ     APPEND
WHLS1:  LDA     STYLE
        ANI     FMONEY
        MVI     A,'$'
        CNZ     APPEND
        LDA     BEFORE          ; with no digits, a 0 if there is room
        DCR     A
        JP      WHLS2
        LDA     STYLE
        ANI     FTENS
        RNZ
        LDA     AHEAD
        CMP     B
        RZ
        RC
        MVI     A,'0'

; Adds A to the text at HL, and counts it in B.
APPEND: MOV     M,A
        INX     H
        INR     B
        RET

WHLS2:  CALL    DIGAT
        CALL    APPEND
        INR     C
        LDA     BEFORE
        SUB     C
        RZ
WHLS3:  SUI     3               ; a comma before each three
        JC      WHLS2
        JNZ     WHLS3
        LDA     STYLE
        ANI     FCOMMA
        MVI     A,','
        CNZ     APPEND
        JMP     WHLS2
