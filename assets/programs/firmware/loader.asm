; The checksum loader at the head of every tape that toggle80 punches.
;
; The bootstrap that was toggled in reads this program, which then reads the
; tape's records, checks them, and starts what it has loaded. It is as long
; as the loader of BASIC 4.0, so the same published bootstrap brings it in.
; It needs no sense switches: it looks at the bootstrap to see which board
; the tape is coming through.
;
; On a fault it lights INTE, leaves a letter at 0 and the address at 1, and
; prints the letter for ever:
;       C   a record's checksum is wrong
;       M   memory did not keep a byte: it is absent or protected
;       O   a record would overwrite this loader
;
; The punch moves it to whichever page the program leaves free.

SIZE    EQU     302Q

        ORG     0
BEGIN:  DI
        LXI     SP,BEGIN+SIZE
        LDA     0               ; only the 2SIO's bootstrap starts with MVI A
        CPI     (MVI A,0)
        JZ      SEEK
        LDA     7               ; the others hold their status port here
        STA     GET+1
        INR     A
        STA     TAKE+1
        MVI     A,(JC 0)        ; and their ready bit is upside down
        STA     AGAIN

; Pass over blank tape and the label, to the mark that starts a record.
SEEK:   CALL    GET
        CPI     170Q
        JZ      START
        CPI     74Q
        JNZ     SEEK

; A load record: count, address, bytes, checksum. A count of 0 means 256.
        CALL    GET
        MOV     B,A
        MVI     C,0             ; GET keeps the sum in C
        CALL    PLACE
STORE:  MOV     A,H
        CPI     BEGIN SHR 8
        JNZ     CLEAR
        MOV     A,L
        CPI     SIZE
        MVI     A,'O'
        JC      FAULT
CLEAR:  CALL    GET
        MOV     M,A
        CMP     M
        MVI     A,'M'
        JNZ     FAULT
        INX     H
        DCR     B
        JNZ     STORE
        MOV     E,C
        CALL    GET
        CMP     E
        JZ      SEEK
        MVI     A,'C'

FAULT:  STA     0
        SHLD    1
        MOV     B,A
        MVI     A,3             ; wake the 2SIO, in case the terminal is there
        OUT     20Q
        MVI     A,21Q
        OUT     20Q
        MOV     A,B
        EI
SHOUT:  OUT     1
        OUT     21Q
        OUT     5
        OUT     43Q
        JMP     SHOUT

; The end record holds the address to start at.
START:  CALL    PLACE
        PCHL

PLACE:  CALL    GET
        MOV     L,A
        CALL    GET
        MOV     H,A
        RET

; The next byte of tape, in A and added to C. As written, it reads the 2SIO.
GET:    IN      20Q
        RRC
AGAIN:  JNC     GET
TAKE:   IN      21Q
        MOV     D,A
        ADD     C
        MOV     C,A
        MOV     A,D
        RET

        ORG     BEGIN+SIZE-1    ; what is left is the stack
        DB      0
        END
