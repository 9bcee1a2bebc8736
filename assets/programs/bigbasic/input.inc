; INPUT and READ, which differ only in where their items come from. Answers are
; typed into TRAIL, which is idle while a program runs.

INPUT:  CALL    ASKS
        CZ      QUERY
        CALL    ANSWER
        JC      INPU4
INPU1:  LDA     TRAIL
        ORA     A
        JZ      INPU3           ; an empty answer changes nothing
INPU2:  CALL    ITEM            ; one variable each time round
        JNZ     INPU5
        XCHG
        LHLD    ITEMAT
        MOV     B,M
        INX     H
        SHLD    ITEMAT
        XCHG
        MOV     A,M             ; are more wanted?
        CPI     TCOMMA
        JNZ     INPU6
        INX     H
        MOV     A,B
        CPI     ','
        JZ      INPU2
        MVI     A,'?'           ; and there are no more answers
        CALL    PUTCH
        CALL    QUERY
        CALL    ANSWER
        JNC     INPU1

; After Ctrl-C, CONT will ask again from the start.
INPU4:  LHLD    ASKAT
        JMP     BREAK
INPU3:  CALL    TOEND
        JMP     DONE
INPU5:  CALL    SAY
        DB      '?REDO FROM START',CR,LF,0
        LHLD    ASKAT
        INX     H
        JMP     INPUT
INPU6:  MOV     A,B             ; are there answers left over?
        ORA     A
        JZ      DONE
        CALL    SAY
        DB      '?EXTRA IGNORED',CR,LF,0
        JMP     DONE

QUERY:  CALL    SAY
        DB      '? ',0
        RET

; Notes where the statement began, and prints its prompt, if it has one. Clears
; Z if a comma follows that, to do without the question mark.
ASKS:   DCX     H
        SHLD    ASKAT
        INX     H
        MOV     A,M
        CPI     TSEMI
        JNZ     ASKS1
        INX     H
ASKS1:  MOV     A,M
        CPI     TJUNK
        JZ      LACKS           ; the # of a file
        CPI     TQUOTE
        JZ      ASKS2
        XRA     A
        RET
ASKS2:  INX     H
        MOV     B,M
        INX     H
        CALL    PUTS
        MOV     A,M
        INX     H
        CPI     TSEMI
        RZ
        CPI     TCOMMA
        JNZ     SYNBAK
        ORA     A
        RET

; Reads a line of answers, with the timer held. Carry for Ctrl-C. Keeps HL.
ANSWER: PUSH    H
        CALL    NOCLOK
        LXI     H,TRAIL
        SHLD    ITEMAT
        CALL    GETLN
        PUSH    PSW
        CALL    CLOCK
        POP     PSW
        POP     H
        RET

LINPUT: CALL    ASKS
        CALL    ANSWER
        JC      INPU4
        CALL    PLACE
        SHLD    PTR
        PUSH    D
        PUSH    PSW
        LXI     H,TRAIL
        MVI     C,0
        CALL    UPTO
        CALL    MKTEMP
        POP     H
        MOV     A,H
        POP     H
        CALL    PUT
        LHLD    PTR
        JMP     DONE

; Gives the variable at HL the item at ITEMAT, and steps over both. Clears Z,
; and changes nothing, if the item will not do.
ITEM:   CALL    PLACE
        SHLD    PTR
        PUSH    D
        PUSH    PSW
        LHLD    ITEMAT
        CPI     DOLLAR
        JZ      ITEM1
        CALL    PARSE
        JMP     ITEM2
ITEM1:  CALL    PASSBY          ; a string, in quotes or not
        MVI     C,','
        CPI     '"'
        JNZ     ITEM3
        MOV     C,A
        INX     H
        CALL    UPTO
        CMP     C
        JNZ     ITEM2
        INX     H
        JMP     ITEM2
ITEM3:  CALL    UPTO
ITEM2:  CALL    PASSBY          ; the item must end here
        SHLD    ITEMAT
        ORA     A
        JZ      ITEM4
        CPI     ','
        JZ      ITEM4
        CPI     ':'
ITEM4:  POP     H
        MOV     A,H
        POP     H
        RNZ
        PUSH    H
        CPI     DOLLAR
        CMC
        CZ      MKTEMP
        POP     H
        JNC     ITEM5
        MVI     A,DOLLAR
ITEM5:  CALL    PUT
        LHLD    PTR
        XRA     A
        RET

; Steps HL to the character in C or the end, and gives what was passed: B
; characters at DE. Where a comma would stop it, so does a colon.
UPTO:   MOV     D,H
        MOV     E,L
        MVI     B,0
UPTO1:  MOV     A,M
        ORA     A
        RZ
        CMP     C
        RZ
        CPI     ':'
        JNZ     UPTO2
        MOV     A,C
        CPI     ','
        RZ
UPTO2:  INX     H
        INR     B
        JMP     UPTO1

; DATAAT is the next item, or 0 if the search for DATA must go on from SEEKAT.
READ:   PUSH    H
        LHLD    DATAAT
        MOV     A,H
        ORA     A
        JNZ     READ2
        POP     H
        PUSH    H
        INX     H
        SHLD    PTR
        LHLD    SEEKAT
READ1:  MOV     A,M             ; look through the program for the next DATA
        CPI     TFINIS
        JZ      NODATA
        CPI     TDATA
        JZ      READ4
        CALL    SKIP
        JMP     READ1
READ4:  PUSH    H
        CALL    SKIP
        SHLD    SEEKAT
        POP     H
        INX     H
        INX     H
READ2:  SHLD    ITEMAT
        POP     H
        CALL    ITEM
        XCHG
        LHLD    ITEMAT
        JNZ     BADDAT
        MOV     A,M
        INX     H
        ORA     A
        JNZ     READ3
        MOV     H,A
READ3:  SHLD    DATAAT
        XCHG
        MOV     A,M
        CPI     TCOMMA
        JNZ     DONE
        INX     H
        JMP     READ
NODATA: CALL    FAULT
        DB      'OUT OF DATA',0
BADDAT: SHLD    PTR
        CALL    FAULT
        DB      'THIS DATA DOES NOT SUIT THE READ',0

RESTOR: LXI     D,PROGRM+HEADER
        MOV     A,M
        CPI     TELSE
        CC      TARGET
        XCHG
        CALL    REWIND
        XCHG
        JMP     DONE

; Has READ begin again, from the token at HL. Keeps DE.
REWIND: SHLD    SEEKAT
        LXI     H,0
        SHLD    DATAAT
        RET
