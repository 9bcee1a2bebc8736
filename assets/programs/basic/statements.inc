; BASIC's statements. Each is jumped to with HL just past its token, and
; jumps to DONE. None is called, so between statements the stack holds only
; frames for open loops and subroutines. From the top, their words are:
;
;   FOR     the variable's address, step, limit, place in the text, line
;   GOSUB   SUBTAG, place in the text, line
;
; and under them all is BOTTOM.

BOTTOM  EQU     0
SUBTAG  EQU     1
FRAME   EQU     10              ; bytes in the frame of a FOR

; Goes on to the next statement, which may be on the next line.
DONE:   RST     LOOK
        CPI     ':'
        JZ      OBEY
        ORA     A
        JNZ     ESYNTAX
        INX     H

; Runs the line at HL.
ENTER:  MOV     A,M
        ORA     A
        JZ      READY
        SHLD    LINE
        INX     H
        INX     H

; Runs the statement that starts after HL.
OBEY:   LDA     BREAK
        ORA     A
        JNZ     EBREAK
        RST     ONWARD
        CPI     '@'
        JC      DONE            ; an empty statement, or else an error
        ORA     A
        JP      XLET
        CPI     TNEW+1
        JNC     ESYNTAX
        INX     H
        JMP     VECTOR

; Sets Z if the statement ends here. Changes only A.
ATEND:  RST     LOOK
        ORA     A
        RZ
        CPI     ':'
        RET

; Insists that it does.
ENDED:  CALL    ATEND
        RZ
        JMP     ESYNTAX

; Insists that the stack has room to nest further. Changes only carry.
DEEPER: PUSH    H
        LXI     H,-FLOOR
        DAD     SP
        POP     H
        RC
        JMP     EDEEP

; LET, with or without the word
XLET:   CALL    PLACE
        PUSH    D
        MVI     C,TEQUAL
        RST     NEED
        CALL    EXPR
        XTHL
        MOV     M,E
        INX     H
        MOV     M,D
        POP     H
        JMP     DONE

; IF. When it is false, the whole of the rest of the line is passed over.
XIF:    CALL    EXPR
        RST     LOOK
        CPI     TGOTO           ; IF ... GOTO needs no THEN
        JZ      XIF1
        MVI     C,TTHEN
        RST     NEED
XIF1:   MOV     A,D
        ORA     E
        JZ      XREM
        RST     LOOK
        CPI     TNUM
        JZ      XGOTO
        DCX     H
        JMP     OBEY

; REM
XREM:   LHLD    LINE
        MOV     E,M
        MVI     D,0
        DAD     D
        JMP     ENTER

; END
XEND:   CALL    ENDED
        JMP     READY

; RUN
XRUN:   CALL    ENDED
        CALL    CLEAR
        LXI     H,PROGRAM
        JMP     BEGIN

; GOSUB
XGOSUB: CALL    DEEPER
        CALL    EXPR
        CALL    ENDED
        PUSH    H
        LHLD    LINE
        XTHL
        PUSH    H
        LXI     H,SUBTAG
        PUSH    H
        JMP     XGOT1

; GOTO. A jump forward need not search the lines before this one.
XGOTO:  CALL    EXPR
        CALL    ENDED
XGOT1:  CALL    THISLINE
        JZ      XGOT2
        RST     COMPARE
        LHLD    LINE
        JC      XGOT3
XGOT2:  LXI     H,PROGRAM
XGOT3:  CALL    SEEK
        JZ      ENTER
        JMP     ELINE

; RETURN, which also closes any loops that the subroutine left open
XRETURN: CALL   ENDED
XRET1:  POP     D
        MOV     A,E
        CPI     SUBTAG
        JC      ERETURN
        JZ      XRET2
        LXI     H,FRAME-2
        DAD     SP
        SPHL
        JMP     XRET1
XRET2:  POP     D
        POP     H
        SHLD    LINE
        XCHG
        JMP     DONE

; FOR
XFOR:   CALL    DEEPER
        RST     LOOK
        CALL    LETTER
        PUSH    D
        MVI     C,TEQUAL
        RST     NEED
        CALL    EXPR
        PUSH    D
        MVI     C,TTO
        RST     NEED
        CALL    EXPR
        PUSH    D
        LXI     D,1
        RST     LOOK
        CPI     TSTEP
        CZ      EXPR1
        CALL    ENDED
        SHLD    RESUME
        XCHG
        SHLD    STRIDE
        POP     H
        SHLD    LIMIT
        POP     D               ; the first value
        POP     H               ; the variable
        MOV     C,L
        MOV     M,E
        INX     H
        MOV     M,D
        CALL    OPENED          ; a loop that was jumped out of is replaced
        JC      XFOR1
        MOV     A,C
        LXI     B,FRAME
        DAD     B
        SPHL
        MOV     C,A
XFOR1:  LHLD    LIMIT
        XCHG
        LDA     STRIDE+1
        CALL    PAST
        JC      SKIP
        LHLD    LINE
        PUSH    H
        LHLD    RESUME
        PUSH    H
        XCHG
        LHLD    LIMIT
        PUSH    H
        LHLD    STRIDE
        PUSH    H
        MVI     B,0
        PUSH    B
        XCHG
        JMP     DONE

; Passes over a loop that runs no times. B counts the FORs still to be
; matched, and DE is the line. What follows an IF does not count.
SKIP:   LHLD    LINE
        XCHG
        LHLD    RESUME
        MVI     B,1
SKIP1:  MOV     A,M
        INX     H
        ORA     A
        JZ      SKIP3
        CPI     TIF
        JZ      SKIP3
        CPI     TNUM
        JZ      SKIP4
        CPI     TNEXT
        JZ      SKIP2
        CPI     TFOR
        JNZ     SKIP1
        INR     B
        JMP     SKIP1
SKIP2:  DCR     B
        JNZ     SKIP1
        XCHG
        SHLD    LINE
        XCHG
        CALL    ATEND
        CNZ     LETTER
        JMP     DONE
SKIP3:  LDAX    D
        MOV     L,A
        MVI     H,0
        DAD     D
        MOV     A,M
        ORA     A
        JZ      EFOR
        MOV     D,H
        MOV     E,L
        INX     H
SKIP4:  INX     H               ; a number's bytes might look like tokens
        INX     H
        JMP     SKIP1

; NEXT. It reads its frame in place: anything popped and left under SP
; could be overwritten by an interrupt.
XNEXT:  MVI     E,0
        CALL    ATEND
        CNZ     LETTER
        SHLD    RESUME
        MOV     C,E
        CALL    OPENED
        JC      ENEXT
        SPHL                    ; loops inside this one are closed
        MOV     C,M
        MVI     B,0
        INX     H
        INX     H
        MOV     E,M             ; the step
        INX     H
        MOV     D,M
        INX     H
        PUSH    H
        LDAX    B
        MOV     L,A
        INX     B
        LDAX    B
        MOV     H,A
        CALL    SUM
        JM      XNEX1           ; too big to hold is past any limit
        MOV     A,H
        STAX    B
        DCX     B
        MOV     A,L
        STAX    B
        MOV     A,D
        XTHL
        MOV     E,M             ; the limit
        INX     H
        MOV     D,M
        INX     H
        XTHL
        CALL    PAST
        JC      XNEX1
        POP     H
        MOV     E,M             ; the place in the text
        INX     H
        MOV     D,M
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        SHLD    LINE
        XCHG
        JMP     DONE
XNEX1:  LXI     H,FRAME+2
        DAD     SP
        SPHL
        LHLD    RESUME
        JMP     DONE

; Points HL at the frame for variable C, or at the innermost if C is 0.
; Sets carry if this subroutine has no such loop open. Keeps BC and DE.
OPENED: LXI     H,2
        DAD     SP
OPEN1:  MOV     A,M
        CPI     SUBTAG+1
        RC
        CMP     C
        RZ
        MOV     A,C
        ORA     A
        RZ
        PUSH    D
        LXI     D,FRAME
        DAD     D
        POP     D
        JMP     OPEN1

; Sets carry if HL is past the limit DE, for a step with A's sign. Keeps BC.
PAST:   ORA     A
        JM      ORDER
        XCHG
        JMP     ORDER

; PRINT. A semicolon or comma at the end keeps the cursor on the line.
XPRINT: CALL    ATEND
        JNZ     XPRI2
XPRI1:  CALL    CRLF
        JMP     DONE
XPRI2:  CPI     ';'
        JZ      XPRI4
        CPI     ','
        JZ      XPRI3
        CALL    ITEM
        CALL    ATEND
        JZ      XPRI1
        CPI     ';'
        JZ      XPRI4
        CPI     ','
        JNZ     ESYNTAX
XPRI3:  MVI     A,' '           ; a comma moves on to a multiple of 8
        CALL    PUTCH
        LDA     COLUMN
        ANI     7
        JNZ     XPRI3
XPRI4:  INX     H
        CALL    ATEND
        JNZ     XPRI2
        JMP     DONE

; Prints one thing, whose first byte is in A.
ITEM:   CPI     '"'
        JZ      STRING
        CPI     TTAB
        JZ      ITEM1
        CPI     TCHR
        JZ      ITEM3
        CALL    EXPR
        XCHG
        CALL    SIGNED
        XCHG
        RET
ITEM1:  INX     H
        CALL    BRACKET
        CALL    BYTE
        LDA     COLUMN
        SUB     E
        RNC                     ; already there, or beyond
        MOV     E,A
        MVI     A,' '
ITEM2:  CALL    PUTCH
        INR     E
        JNZ     ITEM2
        RET
ITEM3:  INX     H
        CALL    BRACKET
        CALL    BYTE
        JMP     PUTCH

; Prints the string whose opening quote is at HL.
STRING: INX     H
        MOV     A,M
        ORA     A
        JZ      ESYNTAX
        CPI     '"'
        CNZ     PUTCH           ; which keeps the flags
        JNZ     STRING
        INX     H
        RET

; INPUT. A comma after the prompt, in place of a semicolon, leaves out the
; question mark. Answers may come on one line, with commas, or on several.
XINPUT: RST     LOOK
        CPI     '"'
        JNZ     XINP1
        CALL    STRING
        RST     LOOK
        INX     H
        CPI     ','
        JZ      XINP2
        CPI     ';'
        JNZ     ESYNTAX
XINP1:  CALL    SAY
        DB      '? ',0
XINP2:  XCHG
        LXI     H,0             ; no line has been read yet
        SHLD    ANSWER
        XCHG
XINP3:  CALL    PLACE
        CALL    ATEND
        JZ      XINP4
        CPI     ','
        JNZ     ESYNTAX
XINP4:  PUSH    H
        PUSH    D
        PUSH    PSW             ; what follows the variable
        LHLD    ANSWER
        MOV     A,H
        ORA     A
        JNZ     XINP6
XINP5:  CALL    GETLINE
        JC      AGAIN
XINP6:  CALL    REPLY
        JC      AGAIN
        RST     LOOK
        MOV     C,A
        ORA     A
        JZ      XINP7
        CPI     ','
        JNZ     AGAIN
        POP     PSW
        PUSH    PSW
        CMP     C               ; more answers need more variables
        JNZ     AGAIN
        INX     H
        SHLD    ANSWER
XINP7:  POP     PSW
        POP     H
        MOV     M,E
        INX     H
        MOV     M,D
        POP     H
        CPI     ','
        JNZ     DONE
        INX     H
        CMP     C
        JZ      XINP3
        JMP     XINP1
AGAIN:  CALL    SAY
        DB      'One whole number, please? ',0
        JMP     XINP5

; Reads a typed number, with any sign, into DE. Sets carry if it is bad.
REPLY:  RST     LOOK
        CPI     '-'
        JZ      REPL1
        CPI     '+'
        CZ      ONWARD*8
        CALL    REPL2
        RC
        MOV     A,D
        RAL                     ; 32768 needs a minus sign
        RET
REPL1:  RST     ONWARD
        CALL    REPL2
        RC
        XCHG
        CALL    NEGATE
        XCHG
        ORA     A
        RET
REPL2:  CALL    DIGIT
        JC      NUMBER
        STC
        RET

; POKE
XPOKE:  CALL    EXPR
        PUSH    H
        LXI     H,CEIL-1
        RST     COMPARE
        JNC     EPOKE
        POP     H
        CALL    SECOND
        STAX    D
        JMP     DONE

; OUT. The 8080 has no way to name a port but in the instruction itself, so
; the number is stored there.
XOUT:   CALL    EXPR
        CALL    BYTE
        CPI     TTYS
        JZ      EPORT
        STA     XOUT1+1
        CALL    SECOND
XOUT1:  OUT     0
        JMP     DONE

; Reads a comma and the byte that ends a statement, into A. Keeps DE.
SECOND: PUSH    D
        MVI     C,','
        RST     NEED
        CALL    EXPR
        CALL    ENDED
        CALL    BYTE
        POP     D
        RET
