//! Habits in a function's parameters and result type, and in what stands before its body.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const FAT_ARROW_BEFORE_BODY: Habit = Habit {
    description: "A function's body follows `=>`, as in C# or Dart.",
    example: Example { form: Form::Function, mistake: "fun twice(x) => x * 2", mended: "fun twice(x) x * 2" },
    code: Code::FatArrowBeforeBody,
    strength: Strength::Sure,
    pattern: "fun|fn|ctl|return <run> HERE [[ => ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::sign_before_body),
};

pub const EQUALS_AFTER_PARAMETERS: Habit = Habit {
    description: "A function's body follows `=`, as in Kotlin or Scala.",
    example: Example { form: Form::Function, mistake: "fun twice(x) = x * 2", mended: "fun twice(x) x * 2" },
    code: Code::EqualsBeforeBody,
    strength: Strength::Sure,
    pattern: "fun|fn|ctl|return <maybe> ( <maybe> ) HERE [[ = ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_AFTER_RESULT_TYPE: Habit = Habit {
    description: "A function's body follows its result type and `=`, as in Kotlin or Scala.",
    example: Example {
        form: Form::Function,
        mistake: "fun twice(x) : int = x * 2",
        mended: "fun twice(x) : int\n  x * 2",
    },
    code: Code::EqualsBeforeBody,
    strength: Strength::Sure,
    pattern: "fun|fn|ctl <maybe> ( <maybe> ) :|-> <run> HERE [[ = ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::sign_before_body),
};

pub const KOKA_TYPE_BEFORE_PARAMETER: Habit = Habit {
    description: "A parameter follows its type, as in C or Java.",
    example: Example { form: Form::Function, mistake: "fun twice(int x) x * 2", mended: "fun twice(x : int) x * 2" },
    code: Code::ParameterAfterType,
    strength: Strength::Sure,
    pattern: "(|, [[ int|char|bool|string HERE <name> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{name} : {found}"),
};

pub const FOREIGN_TYPE_BEFORE_PARAMETER: Habit = Habit {
    description: "A parameter follows a type that has another name in Koka.",
    example: Example {
        form: Form::Function,
        mistake: "fun half(double x) x / 2.0",
        mended: "fun half(x : float64) x / 2.0",
    },
    code: Code::ParameterAfterType,
    strength: Strength::Sure,
    pattern: "(|, [[ long|float|double|String HERE <name> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const COLON_AT_END_OF_LINE: Habit = Habit {
    description: "A function's head ends with `:`, as in Python.",
    example: Example {
        form: Form::Function,
        mistake: "fun greet():\n  println(\"hi\")",
        mended: "fun greet()\n  println(\"hi\")",
    },
    code: Code::ColonAfterSignature,
    strength: Strength::Likely,
    pattern: "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const COLON_BEFORE_BODY: Habit = Habit {
    description: "A `:` stands before a body on the same line, which cannot be read as a type.",
    example: Example { form: Form::Expression, mistake: "xs.map(fn(x): 0)", mended: "xs.map(fn(x) 0)" },
    code: Code::ColonAfterSignature,
    strength: Strength::Likely,
    pattern: "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] HERE",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const COLON_BEFORE_NAME_IN_BODY: Habit = Habit {
    description: "A `:` stands before a body on the same line, whose first word is read as a type.",
    example: Example { form: Form::Expression, mistake: "xs.map(fn(x): x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ColonAfterSignature,
    strength: Strength::Likely,
    pattern: "fun|fn|ctl|return <maybe> ( <maybe> ) [[ : ]] <word> HERE",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const ARROW_BEFORE_RESULT: Habit = Habit {
    description: "A function's result type follows `->`, as in Rust or Python.",
    example: Example {
        form: Form::Function,
        mistake: "fun wrap(x) -> list<int> { [x] }",
        mended: "fun wrap(x) : list<int> { [x] }",
    },
    code: Code::ArrowBeforeResult,
    strength: Strength::Likely,
    pattern: "fun|fn|ctl|extern <maybe> ( <maybe> ) [[ -> ]] <word>",
    repair: Repair::Text(":"),
    fix: HabitFix::SameAsRepair,
};

pub const ARROW_IN_OPERATION: Habit = Habit {
    description: "The result type of an effect's operation follows `->`.",
    example: Example {
        form: Form::Declaration,
        mistake: "effect log\n  fun say(text : string) -> ()",
        mended: "effect log\n  fun say(text : string) : ()",
    },
    code: Code::ArrowBeforeResult,
    strength: Strength::Likely,
    pattern: "fun|ctl <maybe> ( <maybe> ) HERE [[ -> ]]",
    repair: Repair::Text(":"),
    fix: HabitFix::SameAsRepair,
};

pub const VARIADIC: Habit = Habit {
    description: "A parameter takes any number of arguments, as in Python or JavaScript.",
    example: Example {
        form: Form::Function,
        mistake: "fun total(*numbers) 0",
        mended: "fun total(numbers : list<int>) 0",
    },
    code: Code::VariadicParameter,
    strength: Strength::Sure,
    pattern: "fun|fn <maybe> ( <earlier> STUCK [[ *|**|... ]] TIGHT <name> ,|)|:",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FUNCTION_AS_RESULT: Habit = Habit {
    description: "A result type is a function type without parentheses.",
    example: Example {
        form: Form::Function,
        mistake: "fun adder(n : int) : int -> maybe<int>\n  fn(x) Just(x + n)",
        mended: "fun adder(n : int) : (int -> maybe<int>)\n  fn(x) Just(x + n)",
    },
    code: Code::FunctionAsResult,
    strength: Strength::Sure,
    pattern: "fun|fn|ctl|extern <maybe> ( <maybe> ) : [[ <arrows> ]] BLOCK",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("({written})"),
};

pub const EFFECTS_WITH_COMMAS: Habit = Habit {
    description: "Several effects have no angle brackets.",
    example: Example {
        form: Form::Function,
        mistake: "fun run() : console, exn ()\n  go()",
        mended: "fun run() : <console, exn> ()\n  go()",
    },
    code: Code::SeveralEffects,
    strength: Strength::Sure,
    pattern: "fun|fn <maybe> ( <maybe> ) : [[ <names> ]] <type> BLOCK",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const TYPE_WITHOUT_COLON: Habit = Habit {
    description: "A parameter's type follows its name directly, as in Go.",
    example: Example { form: Form::Function, mistake: "fun twice(x int) x * 2", mended: "fun twice(x : int) x * 2" },
    code: Code::TypeWithoutColon,
    strength: Strength::Sure,
    pattern: "fun|fn|ctl <maybe> ( <maybe> <name> STUCK [[ <basic> ]]",
    repair: Repair::Text(": x"),
    fix: HabitFix::Template(": {found}"),
};

pub const EFFECTS_IN_OTHER_BRACKETS: Habit = Habit {
    description: "Several effects stand in square brackets or braces.",
    example: Example {
        form: Form::Function,
        mistake: "fun run() : [console, exn] ()\n  go()",
        mended: "fun run() : <console, exn> ()\n  go()",
    },
    code: Code::SeveralEffects,
    strength: Strength::Sure,
    pattern: "fun|fn <maybe> ( <maybe> ) : [[ [|{ <words> ]|} ]] <type> BLOCK",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const EFFECTS_WITH_PLUS: Habit = Habit {
    description: "Several effects are joined by an operator.",
    example: Example {
        form: Form::Function,
        mistake: "fun run() : console + exn ()\n  go()",
        mended: "fun run() : <console, exn> ()\n  go()",
    },
    code: Code::SeveralEffects,
    strength: Strength::Sure,
    pattern: "fun|fn <maybe> ( <maybe> ) : [[ <name> STUCK +|& <name> ]] <type> BLOCK",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const FAT_ARROW_BEFORE_RESULT: Habit = Habit {
    description: "A function's result type follows `=>`, as in a type of TypeScript.",
    example: Example {
        form: Form::Function,
        mistake: "fun twice(x) => int\n  x * 2",
        mended: "fun twice(x) : int\n  x * 2",
    },
    code: Code::ArrowBeforeResult,
    strength: Strength::Sure,
    pattern: "fun <name> <maybe> ( <maybe> ) HERE [[ => ]] <type> BLOCK",
    repair: Repair::Text(":"),
    fix: HabitFix::SameAsRepair,
};

pub const DEFAULT_WITH_ASSIGNMENT: Habit = Habit {
    description: "A parameter's default value follows `:=`.",
    example: Example {
        form: Form::Function,
        mistake: "fun pad(width : int := 8) width",
        mended: "fun pad(width : int = 8) width",
    },
    code: Code::DefaultWithAssignment,
    strength: Strength::Sure,
    pattern: "fun <name> <maybe> ( <run> STUCK [[ := ]]",
    repair: Repair::Text("="),
    fix: HabitFix::SameAsRepair,
};

pub const TYPE_PARAMETERS_FIRST: Habit = Habit {
    description: "A function's type parameters precede its name, as in Kotlin or Java.",
    example: Example { form: Form::Function, mistake: "fun <a> same(x : a) x", mended: "fun same<a>(x : a) x" },
    code: Code::TypeParametersBeforeName,
    strength: Strength::Sure,
    pattern: "fun STUCK [[ < <words:parameters> > <name> ]] (",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{name}<{parameters}>"),
};
