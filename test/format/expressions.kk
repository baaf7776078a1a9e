fun spacing( xs )
    var n:int:=1+2*3
    n:=xs [ 0 ] . abs+f ( a , width=2 ) . g . ( h )
    val s= ! ok&& ! ! done|| ~ -1<n
    repeat ( 3 ){step( ) ;step( )}
    xs . map fn ( x ){x}
    with  x<-xs . foreach
    val c=acc++ctx  Cons( 1 , _ )
    if(n>0)then( n:int )else return( 1 .5 + 0xA .abs + 2 .abs )

fun handlers( )
    with  fun  emit ( x )  println ( x )
    with  handler <ask>
         return ( x )  [ x ]
         val  level=1
         finally  cleanup ( )
    handle ( action ) { ctl ask ( ) resume ( 1 ) }
    mask  behind < exn , div > ( action )
    mask<local>{ run( ) }

fun rules( xs )
    match(xs)
        Cons( x , rest  as  Cons )|x>0->1
             |x<0->2
        [ a , b ] , _ ->3
        Just( value=v:int )
          | v==0
              -> 4
        Nil
           -> if a then 5
           else 6

fun ladders( )
    if a
    then b
    else c
    if a then b
         elif c then d
         else e
    val x = if a then b
      else c
    val y = if a then
            b
        else
            c
    val z = if a
      then b
      elif c
      then d
      else e
    if a then {
            b
        } else if c then {
            d
        }
        else {
            e
        }
    if a
    && b then
        c

fun continuations( )
    val total = a +
      b
    "one" ++
        "two"
    xs
    .map fn(x)
         x
    .sum
    xs.map fn(x)
            x
       .sum
       .show
    check( a,
      b )
    results.first-failure.check-equal( a,
                                       b )
    fold( xs, fn(x)
            x
        , 0 )
    [ 1
      , 2
      ]
    while
          n > 0
       step()
    val text = r"raw
   stays " ++ a
    g { one()
        two() }

// Without one of these spaces, the name and its parentheses would be one lexeme.
val dashed = [f( b- ), f( b-), ( b- ), f( x/b- ), f( b- , c ), [ b- ]]
