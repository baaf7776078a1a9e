effect clock
  fun tick(step : int) : int
fun run((a, Just(b)), all as [c], resume) : <std/core/st<h>|e> ()
//       ^ variable.parameter
//               ^ variable.parameter
//                    ^ variable.parameter
//                            ^ variable.parameter
//                                ^ variable.parameter
//                                                    ^ type.effect
  resume(a, b, tick(step))
//^ variable.parameter
//       ^ variable.parameter
//          ^ variable.parameter
//             ^ function.operation
//                  ^ variable
  val tick = 1
  tick
//^ variable
fun cell() : std/core/st<h> ()
//                    ^ type.effect
  val resume = 1
//    ^ variable
