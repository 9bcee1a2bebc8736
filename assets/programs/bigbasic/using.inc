; PRINT USING "format"; values. The format is text, with fields in it:
;
;   ###.##   a number, with + before or after it, or - after it
;   #,###    with commas     $$ with a dollar sign     ** filled with stars
;   #.#^^^^  with a power of ten
;   !  \  \  &   one character of a string, as many as that is wide, or all
;
; A _ makes the next character plain text. When the fields run out, the format
; is used again.

FPLUS   EQU     1               ; the bits of STYLE
FMONEY  EQU     2
FSTARS  EQU     4
FCOMMA  EQU     8
FPOINT  EQU     10H
FAFTER  EQU     20H             ; the sign comes last
FTENS   EQU     40H
WIDEST  EQU     60

USING:  INX     H
        CALL    STRING
        SHLD    PTR
        CALL    TAKE
        LXI     D,TRAIL
        CALL    COPY
        XRA     A
        STAX    D
        LXI     H,TRAIL
        SHLD    USEAT
        LHLD    PTR
        CALL    PARTER
        JNZ     SYNTAX
USIN1:  CALL    EVAL            ; one value each time round
        SHLD    PTR
        PUSH    PSW
        PUSH    B
        PUSH    D
        LHLD    USEAT
        CALL    PLAIN
        JNZ     USIN2
        LXI     H,TRAIL         ; no fields are left, so begin again
        CALL    PLAIN
        JNZ     USIN2
        CALL    FAULT
        DB      'THE FORMAT HAS NO FIELD',0
USIN2:  POP     D
        POP     B
        POP     PSW
        CALL    FIELD
        LHLD    PTR
        CALL    PARTER
        PUSH    PSW
        JNZ     USIN3
        MOV     A,M
        CPI     TELSE
        JNC     USIN3
        POP     PSW
        JMP     USIN1
USIN3:  CALL    ATEND
        PUSH    H
        LHLD    USEAT
        CALL    PLAIN
        POP     H
        POP     PSW
        CNZ     CRLF
        JMP     DONE

; Steps over a comma or a semicolon, and sets Z if there was one.
PARTER: MOV     A,M
        INX     H
        CPI     TCOMMA
        RZ
        CPI     TSEMI
        RZ
        DCX     H
        RET

; Prints the format from HL up to its next field. Sets Z if it ends first.
PLAIN:  MOV     A,M
        ORA     A
        RZ
        CPI     '_'
        JNZ     PLAI1
        INX     H
        MOV     A,M
        ORA     A
        RZ
        JMP     PLAI2
PLAI1:  PUSH    H
        CALL    OPENS
        POP     H
        MOV     A,M
        JNZ     PLAI2
        ORA     A
        RET
PLAI2:  CALL    PUTCH
        INX     H
        JMP     PLAIN

; Sets Z if a field begins at HL.
OPENS:  MOV     A,M
        CPI     '!'
        RZ
        CPI     '&'
        RZ
        CPI     '\'
        JZ      SLASH
        CPI     '+'
        JNZ     OPNS1
        INX     H
OPNS1:  MOV     A,M
        CPI     '#'
        RZ
        INX     H
        CPI     '.'
        JNZ     OPNS2
        MOV     A,M
        CPI     '#'
        RET
OPNS2:  CMP     M
        RNZ
        CPI     '$'
        RZ
        CPI     '*'
        RET

; Counts in C from the backslash at HL to the next. Z if only spaces are between.
SLASH:  MVI     C,1
SLAS1:  INX     H
        INR     C
        MOV     A,M
        CPI     ' '
        JZ      SLAS1
        CPI     '\'
        RET

; Prints a value in the field at HL.
FIELD:  JNC     FIGURE
        MOV     A,M
        MVI     C,1
        CPI     '!'
        JZ      FIEL1
        CPI     '\'
        JNZ     FIEL2
        CALL    SLASH
        JMP     FIEL1
FIEL2:  CPI     '&'
        JNZ     MIXED
        LDAX    D
        MOV     C,A
FIEL1:  INX     H
        SHLD    USEAT
        CALL    TAKE
        MOV     A,C
        SUB     B
        JNC     FIEL3
        MOV     B,C
        XRA     A
FIEL3:  PUSH    PSW
        CALL    PUTS
        POP     PSW
        JMP     SPACES
