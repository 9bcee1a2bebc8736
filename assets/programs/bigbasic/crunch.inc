; Turning a line of text into tokens. Nothing here is an error: a fault shows
; only when it is reached. A crunched line is:
;
;   size (2)  number (2)  tokens  TEOL  distance (2)  trailer
;
; Spaces would only slow it down, so they go in the trailer, for LIST to put
; back. Each is a byte: how many characters were kept before it. Anything else
; that makes no difference, such as the third letter of a name, is ASIDE, the
; same count, and the character.

HEADER  EQU     4
ASIDE   EQU     0FFH
TRSIZE  EQU     300             ; a trailer that would be longer is cut short

; Crunches the text at HL into TOKENS.
CRUNCH: XCHG
        LXI     H,TOKENS+HEADER
        SHLD    OUTAT
        LXI     H,TRAIL
        SHLD    TRLAT
        LXI     H,0
        SHLD    OPENIF
        XCHG
        XRA     A
        STA     KEPT
        STA     WANTLN
        MVI     A,TCOLON
        STA     LAST
        STA     USED
CRUN1:  CALL    GAP             ; one token each time round
        ORA     A
        JZ      CRUN2
        CALL    CHEW
        JMP     CRUN1
CRUN2:  CALL    ENDIFS          ; any IF still open has no ELSE
        JNZ     CRUN2
        MVI     A,TEOL
        CALL    EMIT
        LHLD    TRLAT
        LXI     D,-TRAIL
        DAD     D
        MOV     B,H
        MOV     C,L
        LXI     D,HEADER+1
        DAD     D
        XCHG
        CALL    EMITDE
        LHLD    OUTAT
        XCHG
        LXI     H,TRAIL
        CALL    MOVE
        LXI     H,-TOKENS
        DAD     D
        SHLD    TOKENS
        XCHG

; Puts at HL the line that ends a program, and leaves HL after it.
SEAL:   MVI     M,HEADER+1
        INX     H
        MVI     M,0
        INX     H
        MVI     M,0FFH
        INX     H
        MVI     M,0FFH
        INX     H
        MVI     M,TFINIS
        INX     H
        RET

; Crunches whatever begins with the character in A, which is at HL.
CHEW:   CPI     '"'
        JZ      INQUOT
        CPI     '.'
        JZ      NUMERL
        CPI     '&'
        JZ      HEXNUM
        CALL    DIGIT
        JC      NUMERL
        CALL    WHICH
        CALL    MATCH
        JNZ     KEYWRD
        MOV     A,M
        CALL    LETTER
        JC      NAMED
        MVI     A,TJUNK
        CALL    BEGIN
        CALL    COPYCH
        JMP     ENDTXT

KEYWRD: XCHG
        LHLD    BESTAT
        XCHG
KEYW1:  CALL    GAP             ; pass over the word, keeping its spaces for LIST
        CALL    KEEP
        CALL    CMPHD
        JNZ     KEYW1
        LDA     BEST
        CPI     TELSE
        CZ      ENDIFS
        LDA     BEST
        CALL    SHAPOF
        ORA     A
        LDA     BEST
        JM      VERBAT
        CALL    NOTE
        LDA     BEST
        CPI     TIF
        RNZ
        PUSH    H               ; until its distance is known, it points to the last open IF
        LHLD    OPENIF
        XCHG
        LHLD    OUTAT
        SHLD    OPENIF
        POP     H
        JMP     EMITDE

; Tells the last open IF how far it is to here. Sets Z if there was none.
; Keeps HL.
ENDIFS: PUSH    H
        LHLD    OPENIF
        MOV     A,H
        ORA     A
        JZ      ENDI1
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        XCHG
        LHLD    OUTAT
        CALL    SUBHD
        XCHG
        DCX     H
        MOV     M,D
        DCX     H
        MOV     M,E
        MOV     H,B
        MOV     L,C
        SHLD    OPENIF
        ORI     1
ENDI1:  POP     H
        RET

; A string in quotes. The closing one may be left off.
INQUOT: CALL    KEEP
        MVI     A,TQUOTE
        CALL    BEGIN
INQU1:  MOV     A,M
        ORA     A
        JZ      ENDTXT
        CPI     '"'
        JZ      INQU2
        CALL    COPYCH
        JMP     INQU1
INQU2:  CALL    KEEP
        JMP     ENDTXT

; The text after REM or DATA is kept as it is, with a 0 for READ to stop at.
VERBAT: CALL    BEGIN
        LDA     LAST
        CALL    SHAPOF
        SUI     RAW
        MOV     C,A             ; while C is not 0, a colon is text
VERB1:  MOV     A,M
        ORA     A
        JZ      VERB3
        CPI     '"'             ; between quotes, a colon is only text
        JNZ     VERB2
        MOV     A,C
        XRI     2
        MOV     C,A
        MOV     A,M
VERB2:  XRI     ':'
        ORA     C
        JZ      VERB3
        CALL    COPYCH
        JMP     VERB1
VERB3:  CALL    EMIT
        INR     B

; BEGIN starts a token of text, COPYCH adds to it, and ENDTXT gives it its length.
ENDTXT: XCHG
        LHLD    LENAT
        MOV     M,B
        XCHG
        RET
BEGIN:  CALL    NOTE
        XCHG
        LHLD    OUTAT
        SHLD    LENAT
        XCHG
        MVI     B,0
        JMP     EMIT
COPYCH: MOV     A,M
        CALL    EMIT
        INR     B

; Passes a character that LIST will work out for itself. Keeps BC and DE.
KEEP:   INX     H
        LDA     KEPT
        INR     A
        STA     KEPT
        RET

; Sends spaces to the trailer, and gives the next character, in capitals.
; Keeps BC and DE.
GAP:    MOV     A,M
        DCR     A
        CPI     ' '
        MOV     A,M
        JNC     UPPER
        CALL    IGNORE
        JMP     GAP

; Sends the character at HL to the trailer. Keeps BC and DE.
IGNORE: PUSH    B
        MOV     A,M
        INX     H
        CALL    UPPER
        MOV     B,A
        PUSH    H
        PUSH    D
        LHLD    TRLAT
        LXI     D,TRAIL+TRSIZE-2
        CALL    CMPHD
        POP     D
        JNC     IGNO2
        MOV     A,B
        CPI     ' '
        LDA     KEPT
        JZ      IGNO1
        MVI     M,ASIDE
        INX     H
        MOV     M,A
        INX     H
        MOV     A,B
IGNO1:  MOV     M,A
        INX     H
        SHLD    TRLAT
IGNO2:  POP     H
        POP     B
        RET

; Emits the token in A, and notes whether line numbers follow. Keeps BC and HL.
NOTE:   STA     LAST
        CALL    EMIT
        CPI     TLINE
        RZ
        CPI     TCOMMA
        RZ
        CPI     TMINUS
        RZ
        CALL    SHAPOF
        ANI     LINES
        STA     WANTLN
        RET

; These add DE or A to the crunched line. They keep BC, DE and HL.
EMITDE: MOV     A,E
        CALL    EMIT
        MOV     A,D
EMIT:   PUSH    H
        LHLD    OUTAT
        MOV     M,A
        INX     H
        SHLD    OUTAT
        POP     H
        RET
