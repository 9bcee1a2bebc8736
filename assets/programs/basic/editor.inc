; BASIC's editor: crunching a line, filing it, and listing it again.

; Each word is followed by its token. The first match wins, so INPUT has to
; come before INP, and <= before <.
WORDS:  DB      '=',TEQUAL,'+',TPLUS,'-',TMINUS,'*',TTIMES,'/',TDIV
        DB      '<=',TREL+3,'<>',TREL+5,'>=',TREL+6,'<',TREL+1,'>',TREL+4
        DB      'PRINT',TPRINT,'IF',TIF,'THEN',TTHEN,'FOR',TFOR,'TO',TTO
        DB      'STEP',TSTEP,'NEXT',TNEXT,'GOTO',TGOTO,'GOSUB',TGOSUB
        DB      'RETURN',TRETURN,'LET',TLET,'INPUT',TINPUT,'REM',TREM
        DB      'END',TEND,'POKE',TPOKE,'OUT',TOUT,'LIST',TLIST,'RUN',TRUN
        DB      'NEW',TNEW,'ABS',TABS,'RND',TRND,'PEEK',TPEEK,'INP',TINP
        DB      'FREE',TFREE,'TAB',TTAB,'CHR$',TCHR,'MOD',TMOD,'AND',TAND
        DB      'OR',TOR,'NOT',TNOT,'?',TPRINT,0

; Crunches the text at HL into DIRECT, and sets the length there.
CRUNCH: LXI     D,DIRECT+3
CRUN1:  MOV     A,M
        ORA     A
        JZ      CRUN6
        CPI     '"'
        JZ      CRUN4
        CALL    DIGIT
        JC      CRUN2
        CPI     ' '
        CNZ     MATCH
        INX     H
        STAX    D
        INX     D
        CPI     TREM
        JNZ     CRUN1
        MVI     C,0             ; a remark is copied up to the line's end
        JMP     CRUN5
CRUN2:  PUSH    D
        CALL    NUMBER
        JC      EOVER
        XTHL
        MVI     M,TNUM
        INX     H
        MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        XCHG
        POP     H
        JMP     CRUN1
CRUN4:  MOV     C,A             ; and a string up to its closing quote
        STAX    D
        INX     D
        INX     H
CRUN5:  MOV     A,M
        ORA     A
        JZ      CRUN6
        STAX    D
        INX     D
        INX     H
        CMP     C
        JNZ     CRUN5
        JMP     CRUN1
CRUN6:  STAX    D               ; one 0 ends the line
        INX     D
        STAX    D               ; and another the one-line program
        MOV     A,E
        SUI     DIRECT AND 0FFH
        STA     DIRECT
        RET

; If a word starts at HL, gives its token in A and leaves HL on its last
; letter. If not, gives the character at HL as a capital. Keeps DE.
MATCH:  PUSH    D
        LXI     D,WORDS
MATC1:  PUSH    H
MATC2:  CALL    UPPER
        MOV     C,A
        LDAX    D
        INX     D
        ORA     A
        JM      MATC4           ; the token: every letter has matched
        JZ      MATC5
        INX     H
        CMP     C
        JZ      MATC2
MATC3:  LDAX    D               ; pass over the rest of this word
        INX     D
        ORA     A
        JP      MATC3
        POP     H
        JMP     MATC1
MATC4:  DCX     H
        POP     D               ; the starting place is not wanted
        POP     D
        RET
MATC5:  POP     H
        POP     D               ; and on into UPPER

; Gives the character at HL in A, as a capital. Changes nothing else.
UPPER:  MOV     A,M
        CPI     'a'
        RC
        CPI     'z'+1
        RNC
        SUI     'a'-'A'
        RET

; Sets carry if A is a digit. Changes nothing else.
DIGIT:  CPI     '0'
        CMC
        RNC
        CPI     '9'+1
        RET

; Reads the digits at HL into DE. Sets carry if they come to over 32768.
NUMBER: LXI     D,0
NUMB1:  MOV     A,M
        CALL    DIGIT
        JNC     NUMB2
        SUI     '0'
        MOV     C,A
        MVI     B,0
        MOV     A,D
        CPI     13              ; ten times 13*256 is already too much
        CMC
        RC
        PUSH    H
        MOV     H,D
        MOV     L,E
        DAD     H
        DAD     H
        DAD     D
        DAD     H               ; (4+1)*2 times
        DAD     B
        XCHG
        POP     H
        INX     H
        JMP     NUMB1
NUMB2:  PUSH    H
        LXI     H,8000H
        RST     COMPARE
        POP     H
        RET

; Files the numbered line at HL in place of any with the same number.
; A number alone just deletes.
FILE:   CALL    NUMBER
        JC      ENUMBER
        MOV     A,D
        ORA     A
        JM      ENUMBER
        ORA     E
        JZ      ENUMBER
        XCHG
        SHLD    DIRECT+1
        XCHG
        MOV     A,M
        CPI     ' '             ; LIST puts one space back
        JNZ     FILE1
        INX     H
FILE1:  PUSH    H
        CALL    CRUNCH
        POP     H
        RST     LOOK
        ORA     A
        JNZ     FILE2
        STA     DIRECT          ; nothing there: a length of 0
FILE2:  LHLD    DIRECT+1
        XCHG
        LXI     H,PROGRAM
        CALL    SEEK
        PUSH    H
        LXI     D,0
        JNZ     FILE3
        MOV     E,M             ; the length of the old line
FILE3:  PUSH    D
        LHLD    LAST            ; see that it fits before losing anything
        CALL    MINUS
        LDA     DIRECT
        MOV     E,A
        DAD     D
        XCHG
        LHLD    TOP
        XCHG
        RST     COMPARE
        JNC     EMEMORY
        XRA     A
        STA     SOUND           ; a RESET now would find it half moved
        POP     B
        POP     H
        PUSH    H
        MOV     A,C
        ORA     A
        CNZ     CUT
        POP     D
        LDA     DIRECT
        ORA     A
        CNZ     INSERT
        CALL    CHANGED
        JMP     ASK

; Takes BC bytes out of the program at HL.
CUT:    PUSH    H
        DAD     B
        XCHG
        LHLD    LAST
        XCHG
        POP     B
CUT1:   MOV     A,M
        STAX    B
        RST     COMPARE
        INX     H
        INX     B
        JNZ     CUT1
        MOV     H,B
        MOV     L,C
        DCX     H
        SHLD    LAST
        RET

; Opens a gap of A bytes at DE, and copies DIRECT into it.
INSERT: LHLD    LAST
        PUSH    H
        MOV     C,A
        MVI     B,0
        DAD     B
        SHLD    LAST
        MOV     B,H
        MOV     C,L
        POP     H
INSE1:  MOV     A,M             ; from the top down, since the two overlap
        STAX    B
        RST     COMPARE
        DCX     H
        DCX     B
        JNZ     INSE1
        LXI     H,DIRECT
        MOV     C,M
INSE2:  MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCR     C
        JNZ     INSE2
        RET

; Looks for line DE, from the line at HL on. Leaves HL at the first line
; that is not lower, or at the end, and sets Z if it is the one. Keeps DE.
SEEK:   LXI     B,0
SEEK1:  DAD     B
        MOV     A,M
        CPI     1
        RC
        MOV     C,A
        INX     H
        MOV     A,M
        SUB     E
        INX     H
        MOV     A,M
        DCX     H
        DCX     H
        SBB     D
        JC      SEEK1
        RNZ
        INX     H
        MOV     A,M
        DCX     H
        CMP     E
        RET

; Forgets the program.
ERASE:  LXI     H,PROGRAM
        MVI     M,0
        SHLD    LAST
CHANGED: MVI    A,1
        STA     SOUND
        JMP     CLEA2           ; the program may have grown into the array

; Sets the variables and the array to 0.
CLEAR:  LXI     H,VARS
        MVI     C,26*2
CLEA1:  MVI     M,0
        INX     H
        DCR     C
        JNZ     CLEA1
CLEA2:  LHLD    TOP
        SHLD    ARRAY           ; ELEMENT clears each part on its first use
        RET

; NEW
XNEW:   CALL    ENDED
        CALL    ERASE
        CALL    CLEAR
        JMP     READY

; LIST, LIST 10, LIST 10-50, LIST 10- or LIST -50
XLIST:  LXI     D,0
        CALL    BOUND
        PUSH    D
        JZ      XLIS1           ; one number is both the first and the last
        LXI     D,32767
XLIS1:  RST     LOOK
        CPI     TMINUS
        JNZ     XLIS2
        INX     H
        LXI     D,32767
        CALL    BOUND
XLIS2:  CALL    ENDED
        SHLD    RESUME
        XCHG
        XTHL                    ; the last number waits on the stack
        XCHG
        LXI     H,PROGRAM
        CALL    SEEK
        CALL    FRESH
XLIS3:  LDA     BREAK
        ORA     A
        JNZ     EBREAK
        ORA     M
        JZ      XLIS4
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        XTHL
        RST     COMPARE
        XTHL
        JC      XLIS4
        CALL    SHOW
        JMP     XLIS3
XLIS4:  POP     H
        LHLD    RESUME
        JMP     DONE

; If a number comes next, takes it into DE and sets Z. If not, keeps DE.
BOUND:  RST     LOOK
        CPI     TNUM
        RNZ
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        RET

; Prints the number DE and the text after HL. Leaves HL at the next line.
SHOW:   XCHG
        CALL    PUTDE
        XCHG
        INX     H
        MVI     A,' '
SHOW1:  CALL    PUTCH
SHOW2:  MOV     A,M
        CPI     TNUM
        JZ      SHOW3
        INX     H
        ORA     A
        JZ      CRLF
        JP      SHOW1
        CALL    SPELL
        JMP     SHOW2
SHOW3:  CALL    BOUND
        XCHG
        CALL    PUTDE
        XCHG
        JMP     SHOW2

; Prints the word for the token in A. Keeps HL.
SPELL:  MOV     C,A
        PUSH    H
        LXI     H,WORDS
SPEL1:  MOV     D,H             ; where this word starts
        MOV     E,L
SPEL2:  MOV     A,M
        INX     H
        ORA     A
        JP      SPEL2
        CMP     C
        JNZ     SPEL1
        POP     H
SPEL3:  LDAX    D
        ORA     A
        RM
        CALL    PUTCH
        INX     D
        JMP     SPEL3
