fun run(xs, f, value)
  xs.map(f).length
//^ variable.parameter
//   ^ function.call
//       ^ variable.parameter
//          ^ property
  show(value, width = 1.5)
//^ function.call
//     ^ variable.parameter
//            ^ variable.parameter
//                    ^ number
  with value <- each
//^ keyword.effect
//     ^ variable
//              ^ function.call
  value
//^ variable
  with ctl ask(q) resume(q, rcontext)
//         ^ function.operation
//                ^ function.builtin
//                       ^ variable.parameter
//                          ^ variable.builtin
  match xs
//^ keyword.conditional
    Cons(f, _) -> f
//  ^ constructor
//          ^ variable.wildcard
//                ^ variable
    Nil -> return ["a\n", 'c', True, f]
//         ^ keyword.return
//                ^ punctuation.bracket
//                   ^ string.escape
//                        ^ string.special
//                             ^ constant.builtin
//                                   ^ variable.parameter
fun print(x, ?show)
  x.map(show)
//      ^ variable.parameter
