; An array's symbol points to a block:
;
;   how many dimensions  the size of each (2), last first  four bytes an element

; Steps over an array's name and subscripts, and gives the element's address in
; DE. With C not 0, ELEM1 makes the array instead. The subscripts wait on the
; stack, with their count in B.
ELEMNT: MVI     C,0
ELEM1:  MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MVI     B,0
ELEM2:  PUSH    D               ; one subscript each time round
        PUSH    B
        CALL    NUMBER
        SHLD    PTR
        CALL    WHOLE
        MOV     A,C
        ORA     D
        JM      BADSUB
        POP     B
        POP     H
        PUSH    D
        XCHG
        INR     B
        LHLD    PTR
        MOV     A,M
        INX     H
        CPI     TCOMMA
        JZ      ELEM2
        CPI     TCLOSE
        JNZ     SYNBAK
        SHLD    PTR
        XCHG                    ; has the array been made?
        INX     H
        MOV     A,M
        DCX     H
        ORA     A
        JZ      ELEM6
        INR     C
        DCR     C
        JNZ     TWICE
ELEM3:  MOV     A,M             ; the block
        INX     H
        MOV     H,M
        MOV     L,A
        MOV     A,M
        CMP     B
        JNZ     BADSUB
        LXI     D,0             ; DE counts the elements before ours
ELEM4:  STA     DIMS            ; this dimension's size
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        XTHL
        MOV     A,L             ; against its subscript
        SUB     C
        MOV     A,H
        SBB     B
        JNC     BADSUB
        MOV     A,D
        ORA     E
        JZ      ELEM5
        PUSH    H               ; the count so far, times the size, and the subscript
        CALL    TIMES
        POP     D
        DAD     D
ELEM5:  XCHG
        POP     H
        LDA     DIMS
        DCR     A
        JNZ     ELEM4
        INX     H
        XCHG
        DAD     H               ; four bytes each
        DAD     H
        DAD     D
        XCHG
        LHLD    PTR
        RET

ELEM6:  PUSH    H
        PUSH    B
        CALL    MAKE
        POP     B
        POP     H
        MOV     A,C
        ORA     A
        JZ      ELEM3
ELEM7:  POP     H
        DCR     B
        JNZ     ELEM7
        LHLD    PTR
        RET

; Makes the array whose symbol is at HL. Its B subscripts lie under the return
; address and two more words. It is as large as they say if C is not 0, and
; otherwise runs to 10 each way. The sizes are gathered in NAMTXT.
MAKE:   PUSH    H
        LXI     H,8
        DAD     SP
        LXI     D,NAMLEN
        MOV     A,B
        STAX    D
        INX     D
        STA     DIMS
MAKE1:  PUSH    B               ; each size is one more than its top subscript
        MOV     A,C
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        ORA     A
        JNZ     MAKE2
        LXI     B,10
MAKE2:  INX     B
        XCHG
        MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        XCHG
        POP     B
        DCR     B
        JNZ     MAKE1
        LXI     H,NAMTXT
        LXI     D,4
MAKE3:  MOV     C,M             ; multiply them all
        INX     H
        MOV     B,M
        INX     H
        PUSH    H
        CALL    TIMES
        JC      NOROOM
        XCHG
        POP     H
        LDA     DIMS
        DCR     A
        STA     DIMS
        JNZ     MAKE3
        LXI     B,-NAMLEN       ; and add room for the sizes themselves
        DAD     B
        PUSH    H
        DAD     D
        JC      NOROOM
        XCHG
        MVI     C,MARGIN
        CALL    RESERV
        XCHG
        POP     B
        POP     H
        MOV     M,E
        INX     H
        MOV     M,D
        LXI     H,NAMLEN
        JMP     MOVE

DIM:    MOV     A,M
        SUI     TVAR
        CPI     TARRAY-TVAR
        JNC     DIM1
        CALL    SKIP
        JMP     DIM2            ; a plain variable needs nothing
DIM1:   CPI     TLET-TVAR
        JNC     SYNTAX
        INX     H
        MVI     C,1
        CALL    ELEM1
DIM2:   MOV     A,M
        CPI     TCOMMA
        JNZ     DONE
        INX     H
        JMP     DIM

BADSUB: CALL    FAULT
        DB      'SUBSCRIPT OUT OF RANGE',0
TWICE:  CALL    FAULT
        DB      'THAT ARRAY ALREADY HAS A SIZE',0
