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
use crate::features::check::Code::{self, *};

/// A repair: what the message tells the user to write.
pub(super) const FIX: &str = "{fix}";
/// A repair: nothing at the top level, and a name anywhere else.
pub(super) const ITEM: &str = "{item}";

/// Each has a code, a strength, a pattern, and a repair for what is wrong in it. A repair
/// only has to parse.
#[rustfmt::skip]
pub(super) const HABITS: &[(Code, Strength, &str, &str)] = &[
    // Comments, and what looks like one
    (Increment, Sure, "START ++|-- TIGHT <name> END", "x"),
    (ForeignComment, Sure, "#…|--…|;; <line>", ""),
    (ForeignComment, Sure, "( TIGHT *… <text> …* TIGHT )", ""),
    (ForeignComment, Sure, "{ TIGHT -… <text> …- TIGHT }", ""),
    (ForeignComment, Sure, "START \"\" TIGHT \"… <text> \"\" END", ""),

    // Whole constructs that Koka lacks
    (ForeignImport, Sure, "START from <run> import <item>", ITEM),
    (ForeignImport, Sure, "TOP use|using|open|require|include <word> <item>", ITEM),
    (ForeignImport, Sure, "import {|*|(|qualified|\"… <item>", ITEM),
    (ForeignImport, Sure, "import <name:module> as <name:alias> END", ITEM),
    (ForeignImport, Sure, "import <run> as|from|hiding|( <item>", ITEM),
    (ImportSeparator, Sure, "import|module [[ <word> .|::|\\ <head> ]]", "x"),
    (ImportSeparator, Sure, "import <name> = [[ <word> .|::|\\ <head> ]]", "x"),
    (ForeignType, Sure, "START [[ data|enum|newtype|class|record|interface|trait|impl|instance|typedef|union <word> <item> ]]", "alias xs = x"),
    (TypeForAlias, Sure, "type <word> <maybe> [[ = (|{ <item> ]]", ""),
    (TypeForAlias, Sure, "type <word> <maybe> [[ = <name> <item> ]]", ""),
    (ConstructorsAfterEquals, Sure, "type <word> <maybe> [[ = <item> ]]", ""),
    (ForeignMatch, Sure, "switch ( <run:subject> ) <item>", "x"),
    (ForeignMatch, Sure, "switch <head:subject> <item>", "x"),
    (ForeignMatch, Sure, "case <run:subject> of", "match x"),
    (ForeignMatch, Sure, "case <run:subject> of <item>", "x"),
    (ForeignMatch, Sure, "match <run:subject> with|of <item>", "x"),
    (Comprehension, Sure, "[ <run> for <run> in <run> ]", "x"),
    (Comprehension, Sure, "[ <run> | <run> <- <run> ]", "x"),
    (Comprehension, Sure, "( <run> for <run> in <run> )", "(x)"),
    (ForLoop, Sure, "for|foreach HERE <run> in|=|<- <head>", "x()"),
    (ForLoop, Sure, "for ( <run> ) HERE in <head>", "x()"),
    (ForLoop, Sure, "for ( <maybe> in|of|;|:|<- <maybe> )", "x()"),
    (WhileLoop, Sure, "while <condition> HERE :|do", "x()"),
    (WhileLoop, Sure, "while HERE <condition> :|do", "x()"),
    (WhileLoop, Sure, "while HERE <rest>", "x()"),
    (ForeignCatch, Sure, "START try : <item> except|catch|finally <item>", "x"),
    (ForeignCatch, Sure, "HERE catch|except <item>", ""),
    (LoopExit, Sure, "START HERE break|continue END", "x"),

    // Declarations of functions
    (ForeignFunction, Sure, "[[ def|fn|function|func|proc|sub|define|void ]] <word:name> (|<", "fun"),
    (ForeignFunction, Sure, "def <name> ( <maybe> ) : END", "fun x()"),
    (ForeignFunction, Sure, "START [[ def|fn|function|func <word:name> ]] END", "fun x()"),
    (ForeignFunction, Sure, "START [[ int|long|float|double|char|bool|string <name> ( <maybe> ) ]]", "fun x()"),
    (BareParameters, Sure, "fun <name> [[ <word> <maybe> =|-> ]]", "()"),
    (ForeignModifier, Sure, "[[ export|static|async|protected ]] <keyword>", ""),
    (ForeignModifier, Sure, "[[ export|static|async|protected ]] <name> <word>", ""),
    (ForeignModifier, Sure, "export|static|async function|def|fn", "fun"),
    (ForeignModifier, Sure, "export const|let", "val"),
    (MissingFun, Sure, "TOP <name> :: <item> TOP <name> <item>", ITEM),
    (MissingFun, Sure, "TOP <name> :: <item>", ITEM),

    // Values and variables
    (ForeignVariable, Sure, "let|val mut <run:name> =|:=", "var x :="),
    (ForeignFunction, Sure, "let rec <name> <maybe> =", "fun x()"),
    (ForeignFunction, Sure, "let <name> <rest> =", "fun x()"),
    (ForeignValue, Sure, "START let|const <run:name> = <run> in", "val x = x;"),
    (ForeignValue, Sure, "let|const|auto|local <run:name> =|:=", "val x ="),
    (TypeBeforeName, Sure, "START int|long|float|double|char|bool|string|String <name> =", "val x ="),
    (VarWithEquals, Sure, "var <run> HERE [[ =|<- ]]", ":="),
    (ValWithAssignment, Sure, "val <run> HERE [[ :=|<-|== ]]", "="),
    (ValWithAssignment, Sure, "val <name> [[ := ]]", "="),
    (MissingVal, Sure, "TOP [[ <word:name> =|:= ]]", "val x ="),
    (MissingFun, Sure, "TOP [[ <name> <rest> = ]]", "fun x()"),
    (BareTuple, Sure, "val [[ <word> , <run> ]] =", "x"),
    (Increment, Sure, "HERE …--", "x"),
    (Increment, Sure, "HERE (…--)|(…++)", "(x)"),
    (Increment, Sure, "<name> TIGHT ++ END", "x"),
    (CompoundAssignment, Sure, "START [[ …- TIGHT = ]] <rest:value>", "x :="),
    (CompoundAssignment, Sure, "START [[ <name> / TIGHT = ]] <rest:value> NEXT", "x :="),
    (DashBeforeArrow, Sure, "…- TIGHT >", "x ->"),

    // Anonymous functions
    (ForeignLambda, Sure, "\\ <run:parameters> ->|.", "fn(x)"),
    (ForeignLambda, Sure, "lambda <maybe:parameters> :", "fn(x)"),
    (ForeignLambda, Sure, "fn|fun HERE <rest:parameters> ->", "fn(x)"),
    (ForeignLambda, Sure, "fn|fun <name:parameters> ->|=>", "fn(x)"),
    (ForeignLambda, Sure, "function|func|lambda ( <maybe:parameters> )", "fn(x)"),
    (ForeignLambda, Sure, "HERE | <condition:parameters> |", "fn(x)"),
    (ForeignLambda, Sure, "HERE [[ || <maybe:parameters> ]]", "fn(x)"),
    (ForeignLambda, Sure, "(|,|= [[ <name:parameters> => ]] HERE", "fn(x)"),
    (ForeignLambda, Sure, "(|,|= [[ ( <maybe:parameters> ) => ]] HERE", "fn(x)"),

    // Signatures and bodies
    (ResultTypeOnClause, Sure, "fun|ctl <name> ( <maybe> ) HERE [[ : <result> ]]", ""),
    (ResultTypeOnClause, Sure, "return ( <run> ) HERE [[ : <result> ]]", ""),
    (TypeParametersOnClause, Sure, "fun|ctl <name> HERE [[ < <run> > ]] (", ""),
    (BareOperator, Sure, "fun|extern HERE [[ <operator> ]] (", FIX),
    (BareOperator, Sure, "infix|infixl|infixr <run> HERE [[ <operator> ]]", FIX),
    (FatArrowBeforeBody, Sure, "fun|fn|ctl|return <run> HERE [[ => ]]", ""),
    (EqualsBeforeBody, Sure, "fun|fn|ctl|return <maybe> ( <maybe> ) HERE [[ = ]]", ""),
    (EqualsBeforeBody, Sure, "fun|fn|ctl <maybe> ( <maybe> ) :|-> <run> HERE [[ = ]]", ""),
    (ParameterAfterType, Sure, "(|, [[ int|long|float|double|char|bool|string|String HERE <name> ]]", "x"),
    (ReservedWord, Sure, "(|,|val|var HERE [[ <noun> ]] ,|)|:|=|:=", "x"),
    (CapitalName, Sure, "type|struct|effect|alias|fun|ctl|val|var|module|import|extern HERE [[ <Name> ]]", FIX),
    (CapitalName, Sure, "TOP val [[ <Name> ]] =|:", FIX),
    (CapitalName, Sure, "HERE [[ <Name> ]] :", FIX),
    (CapitalType, Sure, "HERE <Name>", FIX),

    // Conditions and operators
    (ForeignElif, Sure, "elsif|elseif", "elif"),
    (ColonAfterCondition, Sure, "if|elif <condition> [[ :|do ]]", "then"),
    (ColonBeforeBlock, Sure, "else|then [[ : ]]", ""),
    (ComparisonWithEquals, Sure, "if|elif|&& <condition> HERE [[ = ]]", "=="),
    (ComparisonWithEquals, Sure, "if|elif ( <condition> HERE [[ = ]]", "=="),
    (ComparisonWithEquals, Sure, "| <condition> HERE [[ = ]] <condition> ->", "=="),
    (ComparisonWithEquals, Sure, "HERE [[ = ]] <condition> then", "=="),
    (ComparisonWithEquals, Sure, "|| <condition> HERE [[ = ]]", "=="),
    (ConditionalOperator, Sure, "?… <maybe> :", "&&"),
    (ForeignOperator, Sure, "is not", FIX),
    (ForeignOperator, Sure, "[[ and|or|mod|div|is|andalso|orelse ]] <rest>", FIX),
    (ForeignOperator, Sure, "[[ and|or ]] END", FIX),
    (ForeignOperator, Sure, "[[ not ]] <word>", FIX),
    (ForeignOperator, Sure, "/ TIGHT =", FIX),
    (OperandNeedsParentheses, Sure, "<operator:before> HERE [[ match|if|fn|handler|handle|with <item> ]]", "x"),
    (Negation, Sure, "(|,|[|=|->|then|else|return HERE [[ - ]] <rest>", "~"),
    (Interpolation, Sure, "[[ f|b|s|u|$ ]] TIGHT HERE <string>", ""),

    // Rules
    (FatArrow, Sure, "HERE =>", "->"),
    (FatArrow, Sure, "| <run> [[ => ]]", "->"),
    (ForeignGuard, Sure, "HERE [[ if|when|where ]] <run> ->|=>", "|"),
    (ForeignWhere, Sure, "[[ where END <item> ]]", ""),
    (ForeignWhere, Sure, "[[ where <name> <maybe> = <item> ]]", ""),
    (ForeignWhere, Sure, "[[ where val|fun <item> ]]", ""),
    (ForeignRest, Sure, "[ <run:elements> , HERE ..|...|* <maybe:rest> ]", "[]"),
    (ForeignRest, Sure, "[ <run:elements> , <name:rest> HERE .. ]", "[]"),
    (RulePrefix, Sure, "START [[ case|when <run> ->|=>|: ]]", "_ ->"),
    (RulePrefix, Sure, "match <run> HERE [[ | <item> ]]", "{ _ -> x }"),

    // What a slip of the hand can also look like
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] END", ""),
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] HERE", ""),
    (ColonAfterSignature, Likely, "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] <word> HERE", ""),
    (ColonBeforeBlock, Likely, "HERE [[ : ]] END", ""),
    (ArrowBeforeResult, Likely, "fun|fn|ctl|extern <maybe> ( <maybe> ) [[ -> ]] <word>", ":"),
    (ArrowBeforeResult, Likely, "fun|ctl <maybe> ( <maybe> ) HERE [[ -> ]]", ":"),
    (FunctionWithoutName, Likely, "[[ fun ]] (", "fn"),
    (ForeignLambda, Likely, "(|,|= [[ <name:parameters> HERE -> ]]", "fn(x)"),
    (ForeignLambda, Likely, "(|,|= [[ ( <maybe:parameters> ) HERE -> ]]", "fn(x)"),
    (MissingFun, Likely, "TOP [[ <name> ]] (", "fun x"),
    (MissingVal, Likely, "START [[ <name> HERE : <run> = ]]", "val x ="),
    (AssignmentWithEquals, Likely, "HERE =", ":="),
    (ArrowWithoutWith, Likely, "HERE <-", ":="),
    (DoubleColon, Likely, "<word> HERE [[ :: ]]", ":"),
    (ForeignCons, Likely, "<word> HERE :: <run> ->", "_ ->"),
    (ForeignCons, Likely, "[ <run> HERE | <run> ]", "_"),
    (FatArrow, Likely, "HERE =|:", "->"),
    (FatArrow, Likely, "START <any> <maybe> [[ : ]] HERE", "->"),
    (ForeignOperator, Likely, "< TIGHT >", FIX),
    (ConditionalOperator, Likely, "HERE if <run> else", "&&"),
    (Negation, Likely, "HERE [[ - ]] <rest>", "~"),
    (BareOperator, Likely, ", HERE [[ <operator> ]] )", FIX),
    (BareOperator, Likely, "( HERE [[ <operator> ]] ,", FIX),
    (NamedArgumentWithColon, Likely, "(|, <name> [[ : ]] HERE", "="),
    (NamedArgumentWithColon, Likely, "<Name> [[ { <name> :|= <text> } ]]", ""),
    (BareTuple, Likely, "return <run> HERE [[ , <head> ]]", ""),
    (SeparatorBetweenItems, Likely, "HERE [[ , ]] END", ";"),
    (SeparatorBetweenItems, Likely, "{ <run> HERE [[ , <run> ]] }", ""),
    (SeparatorBetweenItems, Likely, "HERE [[ | ]] <Name>", ";"),
    (SeparatorBetweenItems, Likely, "<Name> HERE [[ , <head> ]]", ""),
    (ForeignTypeArguments, Likely, "<name> HERE [[ [ <maybe> ] ]]", ""),
    (ForeignTypeArguments, Likely, ": <name> HERE [[ ( <run> ) ]]", ""),
    (ForeignTypeArguments, Likely, ":|type|struct|alias <name> HERE [[ <word> ]]", "<x>"),
    (BareFields, Likely, "START <Name:name> HERE [[ <Name> <head> ]]", ""),
    (BareFields, Likely, "START <Name:name> HERE [[ <Name> ]] END", ""),
    (LowerCaseConstructor, Likely, "HERE <name>", FIX),
    (LowerCaseConstructor, Likely, "[[ <name> ]] HERE (", FIX),
    (ForeignPrefix, Likely, "[[ new|await|mut|do ]] <word>", ""),
    (ForeignPrefix, Likely, "<name> TIGHT HERE [[ ! ]] TIGHT (|[", ""),
    (ForeignPrefix, Likely, "HERE [[ &|* ]] TIGHT <word>", ""),
    (ForeignPrefix, Likely, "TOP end|done|fi END", ""),
    (CallWithoutParentheses, Likely, "<word:name> HERE [[ <rest:arguments> ]]", FIX),
    (ReturnWithoutValue, Likely, "[[ return ]] END", "x"),
    (ReservedWord, Likely, "[[ <keyword> ]] :|=", "x"),
    (ReservedWord, Likely, "[[ <noun> ]] ,|)|.|]|(|->|:=|then", "x"),
    (ReservedWord, Likely, "[[ <noun> ]] <operator>", "x"),
    (ReservedWord, Likely, "HERE <noun>", "x"),
    (ReservedWord, Likely, "[[ <noun> ]] END", "x"),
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
