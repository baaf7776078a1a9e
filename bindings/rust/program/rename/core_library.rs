//! What a rename knows of the core library of Koka 3.1.3 when the library's source is not at hand.

/// Its public functions that have parameters.
const FUNCTIONS: &str = "\
    abs advance after all any append apply assert at atomic-enter atomic-leave before bool capitalize catch \
    cdiv-exp10 cdivmod-exp10 char clause-control-raw0 clause-control-raw1 clause-control-raw2 clause-control-raw3 \
    clause-control0 clause-control1 clause-control2 clause-control3 clause-control4 clause-never0 clause-never1 \
    clause-never2 clause-never3 clause-never4 clause-tail-noop0 clause-tail-noop1 clause-tail-noop2 \
    clause-tail-noop3 clause-tail-noop4 clause-tail0 clause-tail1 clause-tail2 clause-tail3 clause-tail4 \
    clause-value cmp common-prefix concat concat-maybe const count count-digits datatype-is-whnf \
    datatype-ptr-is-thread-shared datatype-ptr-is-unique datatype-ptr-is-whnf dec default delay divmod divmod-exp10 \
    drop drop-while either ends-with error-pattern exn exp10 exp2 expect extend filter filter-map finalize finally \
    find find-last find-maybe first flatmap flatmap-maybe fold fold-while foldl foldl1 foldr foldr1 for for-while \
    force foreach foreach-indexed foreach-while go head head-char id ignore impossible inc index-of init initially \
    inject-local int int16 int8 intersperse intptr_t is-alpha is-alpha-num is-ascii is-control is-digit is-empty \
    is-even is-exp10 is-hex-digit is-lazy is-lower is-neg is-notempty is-odd is-pos is-upper is-valid is-white \
    is-zero join join-end keep last lazy-eval length lines list local-new local-scope local-set local-var lookup map \
    map-indexed map-indexed-peek map-peek map-while max maximum maybe maybe2 mbint memo memoize memoize-target min \
    minimum mul-exp10 negate next not o on-exit on-exn once order order2 pad-left pad-right parse-int partition pow \
    print println ref remove repeat replace-all replicate resume resume-shallow reverse reverse-append reverse-join \
    same-type set show show-char show-hex show-list show-tuple sign single slice span split ssize_t starts-with \
    string subslice sum tail take take-while throw trace trace-any trace-info trace-show trim trim-left trim-right \
    truncate try uint uint8 unjust unlines unsafe-reyield unsafe-try-finalize untry unzip unzip3 unzip4 vector \
    vector-init vector-init-total vlist while xor yield-bind yield-bind2 yield-extend zip zipwith zipwith-indexed";

/// The parameters of those functions.
const PARAMETERS: &str = "\
    action assigned b c calc clause condition count cs def default definition delayed e e0 end err error-msg eval \
    exn exp extend f fill fin g hex hi hndl hndler i index info init j lazy-tag lo location m mb mb1 mb2 message ms \
    n next nothing onJust onNothing op pattern post pre pred predicate r ref repl s scan-size sep show-elem showfst \
    showsnd size slice start stride sub t tail target tl u upto use-capitals v value width x xs xs0 xss y yld ys ys0 \
    z";

/// Errs towards yes, since it does not know which function has which parameter.
pub(super) fn may_have_parameter(function: &str, parameter: &str) -> bool {
    FUNCTIONS.split(' ').any(|it| it == function) && PARAMETERS.split(' ').any(|it| it == parameter)
}
