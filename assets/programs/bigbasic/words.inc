; The language's words and signs. A token is the number of a row in this table,
; which goes on in statements.inc. A row gives the spelling, where the word is
; looked for, its shape, and the routine that does it.
;
; In a spelling, a space stands for any number of them. The words of 8K BASIC
; are found anywhere, so that FORI=1TO9 works. Later ones are shyer, since an
; old program may have a variable called WIDTH or MODE.

NEVER   EQU     0               ; it is made in some other way
ANY     EQU     1
INFIX   EQU     2               ; only after a value, and with no letter next
APART   EQU     4               ; not in the middle of a name
LEADS   EQU     8               ; only as a statement, and not if used as a name

; Shapes. An operator has instead the last operator that binds more tightly.
BARE    EQU     0
LINES   EQU     20H             ; digits after it are line numbers
WIDER   EQU     40H             ; two bytes follow
RAW     EQU     80H             ; a length and text follow, up to a colon
REST    EQU     81H             ; the same, to the end of the line

COUNT   SET     1
MEANS   MACRO   PLACE,SHAPE,DOER
        DB      80H+PLACE,SHAPE
        DW      DOER
COUNT   SET     COUNT+1
        ENDM

WORDS:

; Operators, the tightest first.
TPOWER  EQU     COUNT
        DB      '^'
        MEANS   ANY,0,FPOWER
        DB      '*'
        MEANS   ANY,TPOWER,FMUL
        DB      '/'
        MEANS   ANY,TPOWER,FDIV
        DB      '\'
        MEANS   ANY,COUNT-1,QUOTNT
        DB      'MOD'
        MEANS   INFIX,COUNT-1,MODULO
TPLUS   EQU     COUNT
        DB      '+'
        MEANS   ANY,TPLUS-1,FADD
TMINUS  EQU     COUNT
        DB      '-'
        MEANS   ANY,TPLUS-1,FSUB
TEQUAL  EQU     COUNT
        DB      '='
        MEANS   ANY,TMINUS,ISEQ
        DB      '<'
        MEANS   ANY,TMINUS,ISLT
        DB      '>'
        MEANS   ANY,TMINUS,ISGT
        DB      '< ='
        MEANS   ANY,TMINUS,ISLE
        DB      '= <'
        MEANS   ANY,TMINUS,ISLE
        DB      '> ='
        MEANS   ANY,TMINUS,ISGE
        DB      '= >'
        MEANS   ANY,TMINUS,ISGE
        DB      '< >'
        MEANS   ANY,TMINUS,ISNE
        DB      '> <'
        MEANS   ANY,TMINUS,ISNE
TAND    EQU     COUNT
        DB      'AND'
        MEANS   ANY,COUNT-1,BITAND
        DB      'OR'
        MEANS   ANY,COUNT-1,BITOR
TXOR    EQU     COUNT
        DB      'XOR'
        MEANS   INFIX,COUNT-1,BITXOR

; Punctuation, which does nothing by itself.
TTHEN   EQU     COUNT
        DB      'THEN'
        MEANS   ANY,LINES,SYNBAK
TTO     EQU     COUNT
        DB      'TO'
        MEANS   ANY,BARE,SYNBAK
TSTEP   EQU     COUNT
        DB      'STEP'
        MEANS   ANY,BARE,SYNBAK
TCOMMA  EQU     COUNT
        DB      ','
        MEANS   ANY,BARE,SYNBAK
TSEMI   EQU     COUNT
        DB      ';'
        MEANS   ANY,BARE,SYNBAK
TCLOSE  EQU     COUNT
        DB      ')'
        MEANS   ANY,BARE,SYNBAK
TTAB    EQU     COUNT
        DB      'TAB ('
        MEANS   ANY,BARE,SYNBAK
TSPC    EQU     COUNT
        DB      'SPC ('
        MEANS   ANY,BARE,SYNBAK
TUSING  EQU     COUNT
        DB      'USING'
        MEANS   ANY,BARE,SYNBAK
TJUNK   EQU     COUNT           ; a character that means nothing
        MEANS   NEVER,RAW,SYNBAK
TFNAME  EQU     COUNT           ; the name after FN
        MEANS   NEVER,WIDER,SYNBAK

; Functions from one number to another. Their routines see only the number.
TABS    EQU     COUNT
        DB      'ABS'
        MEANS   ANY,BARE,FABS
        DB      'SGN'
        MEANS   ANY,BARE,FSGN
        DB      'INT'
        MEANS   ANY,BARE,FLOOR
        DB      'SQR'
        MEANS   ANY,BARE,FSQR
        DB      'EXP'
        MEANS   ANY,BARE,FEXP
        DB      'LOG'
        MEANS   ANY,BARE,FLOG
        DB      'SIN'
        MEANS   ANY,BARE,FSIN
        DB      'COS'
        MEANS   ANY,BARE,FCOS
        DB      'TAN'
        MEANS   ANY,BARE,FTAN
        DB      'ATN'
        MEANS   ANY,BARE,FATN
        DB      'POS'
        MEANS   ANY,BARE,POS
        DB      'PEEK'
        MEANS   ANY,BARE,PEEK
        DB      'INP'
        MEANS   ANY,BARE,INP
TUSR    EQU     COUNT
        DB      'USR'
        MEANS   ANY,BARE,USR

; Whatever else a value can begin with.
TOPEN   EQU     COUNT
        DB      '('
        MEANS   ANY,BARE,NESTED
        DB      'NOT'
        MEANS   ANY,BARE,BITNOT
TFN     EQU     COUNT
        DB      'FN'
        MEANS   ANY,BARE,FN
        DB      'RND'
        MEANS   ANY,BARE,RND
        DB      'FRE'
        MEANS   ANY,BARE,FRE
        DB      'LEN'
        MEANS   ANY,BARE,LEN
        DB      'ASC'
        MEANS   ANY,BARE,ASC
        DB      'VAL'
        MEANS   ANY,BARE,VAL
        DB      'CHR$'
        MEANS   ANY,BARE,CHRS
        DB      'STR$'
        MEANS   ANY,BARE,STRS
        DB      'LEFT$'
        MEANS   ANY,BARE,LEFTS
        DB      'RIGHT$'
        MEANS   ANY,BARE,RIGHTS
        DB      'MID$'
        MEANS   ANY,BARE,MIDS
        DB      'INKEY$'
        MEANS   APART,BARE,INKEYS
        DB      'INSTR ('
        MEANS   APART,BARE,INSTR
        DB      'STRING$ ('
        MEANS   APART,BARE,COPIES
        DB      'SPACE$ ('
        MEANS   APART,BARE,BLANKS
        DB      'FIX ('
        MEANS   APART,BARE,FIX
        DB      'POINT ('
        MEANS   APART,BARE,POINT
        DB      'INPUT$'
        MEANS   APART,RAW,LACKS
        DB      'HEX$ ('
        MEANS   APART,RAW,LACKS
        DB      'OCT$ ('
        MEANS   APART,RAW,LACKS
        DB      'CINT ('
        MEANS   APART,RAW,LACKS
        DB      'CSNG ('
        MEANS   APART,RAW,LACKS
        DB      'CDBL ('
        MEANS   APART,RAW,LACKS
        DB      'VARPTR ('
        MEANS   APART,RAW,LACKS
TQUOTE  EQU     COUNT
        DB      '"'
        MEANS   NEVER,RAW,QUOTED
THUGE   EQU     COUNT           ; a number that is too large to hold
        MEANS   NEVER,WIDER,HUGE
TCONST  EQU     COUNT
        MEANS   NEVER,WIDER,FETCH

; Variables: plain, % and $, and then arrays of the same three.
TVAR    EQU     COUNT
        MEANS   NEVER,WIDER,FETCH
        MEANS   NEVER,WIDER,FETCH
        MEANS   NEVER,WIDER,STRVAR
TARRAY  EQU     COUNT
        MEANS   NEVER,WIDER,NUMELT
        MEANS   NEVER,WIDER,NUMELT
        MEANS   NEVER,WIDER,STRELT

PERCNT  EQU     1               ; a variable's type is its distance from TVAR
DOLLAR  EQU     2
