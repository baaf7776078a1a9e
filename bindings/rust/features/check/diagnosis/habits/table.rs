//! The habits from other languages. The first that fits is reported, so the narrower come first.
//!
//! A pattern is a row of parts with spaces between them:
//!
//! | Part | Matches |
//! | --- | --- |
//! | `let`, `let\|const` | That lexeme, or one of those |
//! | `--…`, `…--`, `(…--)` | A lexeme that starts or ends so, or both |
//! | `<name>`, `<Name>`, `<word>` | A name in lower case, with a capital, or either |
//! | `<keyword>`, `<operator>`, `<string>`, `<any>` | A lexeme of that kind |
//! | `<noun>` | A keyword that could be taken for a name |
//! | `<run>`, `<maybe>` | As little of the line as will do, with its brackets paired. The second may be empty. |
//! | `<condition>` | A run that does not go on into a branch or body |
//! | `<rest>` | An expression, up to whatever must end it |
//! | `<result>` | A result type, with its effect, that a body follows |
//! | `<head>`, `<line>`, `<item>` | All up to a block, the end of the line, or the end of the item |
//! | `<text>` | As little as will do, on any number of lines |
//! | `START`, `TOP`, `END` | At the start of a statement, at the margin, and at the end of a line or block |
//! | `NEXT` | Before the next statement of the same block |
//! | `HERE`, `TIGHT` | At the obstacle, and where no space parts two lexemes |
//! | `[[`, `]]` | Around what is wrong, if that is not the whole |
//!
//! `<run:subject>` also fills the blank `{subject}` in the wording.

use super::Strength::{self, Likely, Sure};
use super::fix::HabitFix::{self, NoFix, Own, Same, Text};
use crate::features::check::Code::{self, *};

/// A repair: what the message tells the user to write.
pub(super) const FIX: &str = "{fix}";
/// A repair: nothing at the top level, and a name anywhere else.
pub(super) const ITEM: &str = "{item}";

/// Each has a code, a strength, a pattern, a repair for what is wrong in it, and a fix. A repair only has
/// to parse, whereas a fix is what the author meant.
#[rustfmt::skip]
pub(super) const HABITS: &[(Code, Strength, &str, &str, HabitFix)] = &[
    // Comments, and what looks like one
    (Increment, Sure, "START ++|-- TIGHT <name> END", "x", Own),
    (ForeignComment, Sure, "#…|--…|;; <line>", "", Own),
    (ForeignComment, Sure, "( TIGHT *… <text> …* TIGHT )", "", Own),
    (ForeignComment, Sure, "{ TIGHT -… <text> …- TIGHT }", "", Own),
    (ForeignComment, Sure, "START \"\" TIGHT \"… <text> \"\" END", "", Own),

    // Whole constructs that Koka lacks
    (ForeignImport, Sure, "START from <run> import <item>", ITEM, NoFix),
    (ForeignImport, Sure, "TOP use|using|open|require|include <word> <item>", ITEM, NoFix),
    (ForeignImport, Sure, "import {|*|(|qualified|\"… <item>", ITEM, NoFix),
    (ForeignImport, Sure, "import <name:module> as <name:alias> END", ITEM, Text("import {alias} = {module}")),
    (ForeignImport, Sure, "import <run> as|from|hiding|( <item>", ITEM, NoFix),
    (ImportSeparator, Sure, "import|module [[ <word> .|::|\\ <head> ]]", "x", Text("{fix}")),
    (ImportSeparator, Sure, "import <name> = [[ <word> .|::|\\ <head> ]]", "x", Text("{fix}")),
    (ForeignType, Sure, "START [[ data|enum|newtype|class|record|interface|trait|impl|instance|typedef|union <word> <item> ]]", "alias xs = x", NoFix),
    (TypeForAlias, Sure, "type <word> <maybe> [[ = (|{ <item> ]]", "", Own),
    (TypeForAlias, Sure, "type <word> <maybe> [[ = <name> <item> ]]", "", Own),
    (ConstructorsAfterEquals, Sure, "type <word> <maybe> [[ = <item> ]]", "", Own),
    (ForeignMatch, Sure, "switch ( <run:subject> ) <item>", "x", NoFix),
    (ForeignMatch, Sure, "switch <head:subject> <item>", "x", NoFix),
    (ForeignMatch, Sure, "case <run:subject> of", "match x", Text("match {subject}")),
    (ForeignMatch, Sure, "case <run:subject> of <item>", "x", NoFix),
    (ForeignMatch, Sure, "match <run:subject> with|of <item>", "x", NoFix),
    (Comprehension, Sure, "[ <run> for <run> in <run> ]", "x", NoFix),
    (Comprehension, Sure, "[ <run> | <run> <- <run> ]", "x", NoFix),
    (Comprehension, Sure, "( <run> for <run> in <run> )", "(x)", NoFix),
    (ForLoop, Sure, "for|foreach HERE <run:binder> in|=|<- <head:list>", "x()", Own),
    (ForLoop, Sure, "for ( <run> ) HERE in <head:list>", "x()", Own),
    (ForLoop, Sure, "for ( <maybe> in|of|;|:|<- <maybe> )", "x()", Own),
    (WhileLoop, Sure, "while <condition:condition> HERE :|do", "x()", Text("while { {condition} }")),
    (WhileLoop, Sure, "while HERE <condition:condition> :|do", "x()", Text("while { {condition} }")),
    (WhileLoop, Sure, "while HERE <rest:condition>", "x()", Text("while { {condition} }")),
    (ForeignCatch, Sure, "START try : <item> except|catch|finally <item>", "x", NoFix),
    (ForeignCatch, Sure, "HERE catch|except <item>", "", NoFix),
    (LoopExit, Sure, "START HERE break|continue END", "x", NoFix),

    // Declarations of functions
    (ForeignFunction, Sure, "[[ def|fn|function|func|proc|sub|define|void ]] <word:name> (|<", "fun", Same),
    (ForeignFunction, Sure, "def <name> ( <maybe> ) : END", "fun x()", NoFix),
    (ForeignFunction, Sure, "START [[ def|fn|function|func <word:name> ]] END", "fun x()", NoFix),
    (ForeignFunction, Sure, "START [[ int|long|float|double|char|bool|string <name> ( <maybe> ) ]]", "fun x()", NoFix),
    (BareParameters, Sure, "fun <name> [[ <word> <maybe> =|-> ]]", "()", NoFix),
    (ForeignModifier, Sure, "[[ export|static|async|protected ]] <keyword>", "", NoFix),
    (ForeignModifier, Sure, "[[ export|static|async|protected ]] <name> <word>", "", NoFix),
    (ForeignModifier, Sure, "export|static|async function|def|fn", "fun", NoFix),
    (ForeignModifier, Sure, "export const|let", "val", NoFix),
    (MissingFun, Sure, "TOP <name> :: <item> TOP <name> <item>", ITEM, NoFix),
    (MissingFun, Sure, "TOP <name> :: <item>", ITEM, NoFix),

    // Values and variables
    (ForeignVariable, Sure, "let|val mut <run:name> =|:=", "var x :=", Text("var {name} :=")),
    (ForeignFunction, Sure, "let rec <name> <maybe> =", "fun x()", NoFix),
    (ForeignFunction, Sure, "let <name> <rest> =", "fun x()", NoFix),
    (ForeignValue, Sure, "START let|const <run:name> = <run> in", "val x = x;", NoFix),
    (ForeignValue, Sure, "let|const|auto|local <run:name> =|:=", "val x =", Text("val {name} =")),
    (TypeBeforeName, Sure, "START int|char|bool|string <name> =", "val x =", Text("val {name} : {found} =")),
    (TypeBeforeName, Sure, "START long|float|double|String <name> =", "val x =", NoFix),
    (VarWithEquals, Sure, "var <run> HERE [[ =|<- ]]", ":=", Same),
    (ValWithAssignment, Sure, "val <run> HERE [[ :=|<-|== ]]", "=", Same),
    (ValWithAssignment, Sure, "val <name> [[ := ]]", "=", Same),
    (MissingVal, Sure, "TOP [[ <word:name> =|:= ]]", "val x =", Text("val {name} =")),
    (MissingFun, Sure, "TOP [[ <name> <rest> = ]]", "fun x()", NoFix),
    (BareTuple, Sure, "val [[ <word> , <run> ]] =", "x", Text("({written})")),
    (Increment, Sure, "HERE …--", "x", Own),
    (Increment, Sure, "HERE (…--)|(…++)", "(x)", Own),
    (Increment, Sure, "<name> TIGHT ++ END", "x", Own),
    (CompoundAssignment, Sure, "START [[ …- TIGHT = ]] <rest:value>", "x :=", Own),
    (CompoundAssignment, Sure, "START [[ <name> / TIGHT = ]] <rest:value> NEXT", "x :=", Own),
    (DashBeforeArrow, Sure, "…- TIGHT >", "x ->", Own),

    // Anonymous functions
    (ForeignLambda, Sure, "\\ <run:parameters> ->|.", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "lambda <maybe:parameters> :", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "fn|fun HERE <rest:parameters> ->", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "fn|fun <name:parameters> ->|=>", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "function|func|lambda ( <maybe:parameters> )", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "HERE | <condition:parameters> |", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "HERE [[ || <maybe:parameters> ]]", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "(|,|= [[ <name:parameters> => ]] HERE", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Sure, "(|,|= [[ ( <maybe:parameters> ) => ]] HERE", "fn(x)", Text("fn({parameters})")),

    // Signatures and bodies
    (ResultTypeOnClause, Sure, "fun|ctl <name> ( <maybe> ) HERE [[ : <result> ]]", "", Same),
    (ResultTypeOnClause, Sure, "return ( <run> ) HERE [[ : <result> ]]", "", Same),
    (TypeParametersOnClause, Sure, "fun|ctl <name> HERE [[ < <run> > ]] (", "", Same),
    (BareOperator, Sure, "fun|extern HERE [[ <operator> ]] (", FIX, Same),
    (BareOperator, Sure, "infix|infixl|infixr <run> HERE [[ <operator> ]]", FIX, Same),
    (FatArrowBeforeBody, Sure, "fun|fn|ctl|return <run> HERE [[ => ]]", "", Own),
    (EqualsBeforeBody, Sure, "fun|fn|ctl|return <maybe> ( <maybe> ) HERE [[ = ]]", "", Same),
    (EqualsBeforeBody, Sure, "fun|fn|ctl <maybe> ( <maybe> ) :|-> <run> HERE [[ = ]]", "", Own),
    (ParameterAfterType, Sure, "(|, [[ int|char|bool|string HERE <name> ]]", "x", Text("{name} : {found}")),
    (ParameterAfterType, Sure, "(|, [[ long|float|double|String HERE <name> ]]", "x", NoFix),
    (ReservedWord, Sure, "(|,|val|var HERE [[ <noun> ]] ,|)|:|=|:=", "x", NoFix),
    (CapitalName, Sure, "type|struct|effect|alias|fun|ctl|val|var|module|import|extern HERE [[ <Name> ]]", FIX, Same),
    (CapitalName, Sure, "TOP val [[ <Name> ]] =|:", FIX, Same),
    (CapitalName, Sure, "HERE [[ <Name> ]] :", FIX, Same),
    (CapitalType, Sure, "HERE <Name>", FIX, Same),

    // Conditions and operators
    (ForeignElif, Sure, "elsif|elseif", "elif", Same),
    (ColonAfterCondition, Sure, "if|elif <condition> [[ :|do ]]", "then", Same),
    (ColonBeforeBlock, Sure, "else|then [[ : ]]", "", Same),
    (ComparisonWithEquals, Sure, "if|elif|&& <condition> HERE [[ = ]]", "==", Same),
    (ComparisonWithEquals, Sure, "if|elif ( <condition> HERE [[ = ]]", "==", Same),
    (ComparisonWithEquals, Sure, "| <condition> HERE [[ = ]] <condition> ->", "==", Same),
    (ComparisonWithEquals, Sure, "HERE [[ = ]] <condition> then", "==", Same),
    (ComparisonWithEquals, Sure, "|| <condition> HERE [[ = ]]", "==", Same),
    (ConditionalOperator, Sure, "?… <maybe:yes> :", "&&", Own),
    (ForeignOperator, Sure, "is not", FIX, Own),
    (ForeignOperator, Sure, "[[ and|or|mod|div|is|andalso|orelse ]] <rest>", FIX, Own),
    (ForeignOperator, Sure, "[[ and|or ]] END", FIX, Own),
    (ForeignOperator, Sure, "[[ not ]] <word>", FIX, Own),
    (ForeignOperator, Sure, "/ TIGHT =", FIX, Own),
    (OperandNeedsParentheses, Sure, "<operator:before> HERE [[ match|if|fn|handler|handle|with <item> ]]", "x", Own),
    (Negation, Sure, "(|,|[|=|->|then|else|return HERE [[ - ]] <rest>", "~", Same),
    (Interpolation, Sure, "[[ f|b|s|u|$ ]] TIGHT HERE <string>", "", NoFix),

    // Rules
    (FatArrow, Sure, "HERE =>", "->", Same),
    (FatArrow, Sure, "| <run> [[ => ]]", "->", Same),
    (ForeignGuard, Sure, "HERE [[ if|when|where ]] <run> ->|=>", "|", Same),
    (ForeignWhere, Sure, "[[ where END <item> ]]", "", NoFix),
    (ForeignWhere, Sure, "[[ where <name> <maybe> = <item> ]]", "", NoFix),
    (ForeignWhere, Sure, "[[ where val|fun <item> ]]", "", NoFix),
    (ForeignRest, Sure, "[ <run:elements> , HERE ..|...|* <maybe:rest> ]", "[]", Text("{fix}")),
    (ForeignRest, Sure, "[ <run:elements> , <name:rest> HERE .. ]", "[]", Text("{fix}")),
    (RulePrefix, Sure, "START [[ case|when <run> ->|=>|: ]]", "_ ->", NoFix),
    (RulePrefix, Sure, "match <run> HERE [[ | <item> ]]", "{ _ -> x }", NoFix),

    // What a slip of the hand can also look like
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] END", "", Same),
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] HERE", "", Same),
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] <word> HERE", "", Same),
    (ColonBeforeBlock, Likely, "HERE [[ : ]] END", "", Same),
    (ArrowBeforeResult, Likely, "fun|fn|ctl|extern <maybe> ( <maybe> ) [[ -> ]] <word>", ":", Same),
    (ArrowBeforeResult, Likely, "fun|ctl <maybe> ( <maybe> ) HERE [[ -> ]]", ":", Same),
    (FunctionWithoutName, Likely, "[[ fun ]] (", "fn", Same),
    (ForeignLambda, Likely, "(|,|= [[ <name:parameters> HERE -> ]]", "fn(x)", Text("fn({parameters})")),
    (ForeignLambda, Likely, "(|,|= [[ ( <maybe:parameters> ) HERE -> ]]", "fn(x)", Text("fn({parameters})")),
    (MissingFun, Likely, "TOP [[ <name> ]] (", "fun x", Text("fun {written}")),
    (MissingVal, Likely, "START [[ <name> HERE : <run> = ]]", "val x =", Text("val {written}")),
    (AssignmentWithEquals, Likely, "HERE =", ":=", Same),
    (ArrowWithoutWith, Likely, "HERE <-", ":=", NoFix),
    (DoubleColon, Likely, "<word> HERE [[ :: ]]", ":", Same),
    (ForeignCons, Likely, "<word:head> HERE :: <run:tail> ->", "_ ->", Text("Cons({head}, {tail}) ->")),
    (ForeignCons, Likely, "[ <run:head> HERE | <run:tail> ]", "_", Text("Cons({head}, {tail})")),
    (FatArrow, Likely, "HERE =|:", "->", Same),
    (FatArrow, Likely, "START <any> <maybe> [[ : ]] HERE", "->", Same),
    (ForeignOperator, Likely, "< TIGHT >", FIX, Own),
    (ConditionalOperator, Likely, "HERE if <run> else", "&&", NoFix),
    (Negation, Likely, "HERE [[ - ]] <rest>", "~", Same),
    (BareOperator, Likely, ", HERE [[ <operator> ]] )", FIX, Same),
    (BareOperator, Likely, "( HERE [[ <operator> ]] ,", FIX, Same),
    (NamedArgumentWithColon, Likely, "(|, <name> [[ : ]] HERE", "=", Same),
    (NamedArgumentWithColon, Likely, "<Name> [[ { <name> :|= <text> } ]]", "", NoFix),
    (BareTuple, Likely, "return <run> HERE [[ , <head> ]]", "", NoFix),
    (SeparatorBetweenItems, Likely, "HERE [[ , ]] END", ";", Text("")),
    (SeparatorBetweenItems, Likely, "{ <run> HERE [[ , <run> ]] }", "", NoFix),
    (SeparatorBetweenItems, Likely, "HERE [[ | ]] <Name>", ";", Same),
    (SeparatorBetweenItems, Likely, "<Name> HERE [[ , <head> ]]", "", NoFix),
    (ForeignTypeArguments, Likely, "<name> HERE [[ [ <maybe:types> ] ]]", "", Text("<{types}>")),
    (ForeignTypeArguments, Likely, ": <name> HERE [[ ( <run:types> ) ]]", "", Text("<{types}>")),
    (ForeignTypeArguments, Likely, ":|type|struct|alias <name> HERE [[ <word> ]]", "<x>", NoFix),
    (BareFields, Likely, "START <Name:name> HERE [[ <Name> <head> ]]", "", NoFix),
    (BareFields, Likely, "START <Name:name> HERE [[ <Name> ]] END", "", NoFix),
    (LowerCaseConstructor, Likely, "HERE <name>", FIX, Same),
    (LowerCaseConstructor, Likely, "[[ <name> ]] HERE (", FIX, Same),
    (ForeignPrefix, Likely, "[[ new|await|mut|do ]] <word>", "", Same),
    (ForeignPrefix, Likely, "<name> TIGHT HERE [[ ! ]] TIGHT (|[", "", Same),
    (ForeignPrefix, Likely, "HERE [[ &|* ]] TIGHT <word>", "", Same),
    (ForeignPrefix, Likely, "TOP end|done|fi END", "", Same),
    (CallWithoutParentheses, Likely, "<word:name> HERE [[ <rest:arguments> ]]", FIX, Own),
    (ReturnWithoutValue, Likely, "[[ return ]] END", "x", Text("return ()")),
    (ReservedWord, Likely, "[[ <keyword> ]] :|=", "x", NoFix),
    (ReservedWord, Likely, "[[ <noun> ]] ,|)|.|]|(|->|:=|then", "x", NoFix),
    (ReservedWord, Likely, "[[ <noun> ]] <operator>", "x", NoFix),
    (ReservedWord, Likely, "HERE <noun>", "x", NoFix),
    (ReservedWord, Likely, "[[ <noun> ]] END", "x", NoFix),
];

/// What `ForeignOperator` tells the user to write.
pub(super) const OPERATORS: &[(&str, &str)] = &[
    ("and", "&&"),
    ("andalso", "&&"),
    ("or", "||"),
    ("orelse", "||"),
    ("not", "!"),
    ("is", "=="),
    ("isnot", "!="),
    ("/=", "!="),
    ("<>", "!="),
    ("mod", "%"),
    ("div", "/"),
];
