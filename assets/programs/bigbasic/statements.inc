; The rest of the table in words.inc: whatever can begin a statement.

TLET    EQU     COUNT
        DB      'LET'
        MEANS   ANY,BARE,LET
        DB      'PRINT'
        MEANS   ANY,BARE,PRINT
TQUERY  EQU     COUNT
        DB      '?'
        MEANS   ANY,BARE,PRINT
        DB      'INPUT'
        MEANS   ANY,BARE,INPUT
        DB      'READ'
        MEANS   ANY,BARE,READ
TDATA   EQU     COUNT
        DB      'DATA'
        MEANS   ANY,RAW,REMARK
        DB      'RESTORE'
        MEANS   ANY,LINES,RESTOR
        DB      'DIM'
        MEANS   ANY,BARE,DIM
        DB      'DEF'
        MEANS   ANY,BARE,DEF
        DB      'FOR'
        MEANS   ANY,BARE,FOR
        DB      'NEXT'
        MEANS   ANY,BARE,NEXT
TIF     EQU     COUNT           ; with the distance to its ELSE, or the line's end
        DB      'IF'
        MEANS   ANY,WIDER,DOIF
TGOTO   EQU     COUNT
        DB      'GO TO'
        MEANS   ANY,LINES,GOTO
TGOSUB  EQU     COUNT
        DB      'GO SUB'
        MEANS   ANY,LINES,GOSUB
TLINE   EQU     COUNT           ; a line number, which after THEN is a statement
        MEANS   NEVER,WIDER,JUMP
        DB      'RETURN'
        MEANS   ANY,BARE,RETURN
        DB      'ON'
        MEANS   ANY,BARE,ON
        DB      'REM'
        MEANS   ANY,REST,REMARK
        DB      'STOP'
        MEANS   ANY,BARE,STOP
        DB      'END'
        MEANS   ANY,BARE,DOEND
        DB      'CLEAR'
        MEANS   ANY,BARE,CLEAR
        DB      'POKE'
        MEANS   ANY,BARE,POKE
        DB      'OUT'
        MEANS   ANY,BARE,DOOUT
        DB      'WAIT'
        MEANS   ANY,BARE,WAIT
        DB      'NULL'
        MEANS   ANY,BARE,DONULL
        DB      'RUN'
        MEANS   ANY,LINES,RUN
        DB      'LIST'
        MEANS   ANY,LINES,DOLIST
        DB      'NEW'
        MEANS   ANY,BARE,NEW
        DB      'CONT'
        MEANS   ANY,BARE,CONT
        DB      'CLOAD'
        MEANS   ANY,BARE,CLOAD
        DB      'CSAVE'
        MEANS   ANY,BARE,CSAVE

; From later BASICs. The printer is the terminal, and there is one precision.
        DB      'LINE INPUT'
        MEANS   APART,BARE,LINPUT
        DB      'RANDOMIZE'
        MEANS   APART,BARE,RANDOM
        DB      'WIDTH'
        MEANS   LEADS,BARE,DOWID
        DB      'LPRINT'
        MEANS   LEADS,BARE,PRINT
        DB      'SYSTEM'
        MEANS   LEADS,BARE,DOEND
        DB      'DEFSNG'
        MEANS   LEADS,RAW,REMARK
        DB      'DEFDBL'
        MEANS   LEADS,RAW,REMARK

; Our own.
        DB      'TAPE'
        MEANS   LEADS,BARE,TAPE
        DB      'ON TIMER ('
        MEANS   APART,BARE,ONTIME
        DB      'ON KEY GO SUB'
        MEANS   APART,LINES,ONKEY
        DB      'TIMER ON'
        MEANS   LEADS,BARE,TIMON
        DB      'TIMER OFF'
        MEANS   LEADS,BARE,TIMOFF
        DB      'KEY ON'
        MEANS   LEADS,BARE,KEYON
        DB      'KEY OFF'
        MEANS   LEADS,BARE,KEYOFF
        DB      'SCREEN'
        MEANS   LEADS,BARE,SCREEN
        DB      'CLS'
        MEANS   LEADS,BARE,CLS
        DB      'COLOR'
        MEANS   LEADS,BARE,COLOR
        DB      'PLOT'
        MEANS   LEADS,BARE,PLOT
        DB      'DRAW'
        MEANS   LEADS,BARE,DRAW

; These are here only because they could be taken for something else. Any other
; statement that we lack reads as a variable with no = after it.
        DB      'ON ERROR'
        MEANS   APART,RAW,LACKS
        DB      'ON KEY ('
        MEANS   APART,RAW,LACKS
        DB      'DEFINT'
        MEANS   LEADS,RAW,LACKS
        DB      'DEFSTR'
        MEANS   LEADS,RAW,LACKS
        DB      'WHILE'
        MEANS   LEADS,RAW,LACKS
        DB      'LSET'
        MEANS   LEADS,RAW,LACKS
        DB      'RSET'
        MEANS   LEADS,RAW,LACKS

TFINIS  EQU     COUNT           ; stands after the last line
        MEANS   NEVER,BARE,FINISH

; Any token from TELSE on ends a statement.
TELSE   EQU     COUNT
        DB      'ELSE'
        MEANS   ANY,LINES,SKIPLN
        DB      ''''
        MEANS   ANY,REST,REMARK
TCOLON  EQU     COUNT
        DB      ':'
        MEANS   ANY,BARE,STATE
TEOL    EQU     COUNT           ; with the distance to the next line's first token
        MEANS   NEVER,BARE,NEWLN
TOTAL   EQU     COUNT
