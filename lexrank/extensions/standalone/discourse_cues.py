"""Discourse cues: words that tie a sentence to the one before it, when it opens with them.

They are connectives, third-person pronouns and demonstratives. A phrase has underscores.
"""

DISCOURSE_CUES = {
    "en": """but and or so yet nor however nevertheless nonetheless still instead rather thus hence
        therefore consequently accordingly moreover furthermore further additionally besides also
        meanwhile likewise similarly conversely otherwise then later afterward afterwards finally
        next second secondly third thirdly lastly indeed again here there_he plus separately
        specifically namely in_addition in_response in_turn in_contrast by_contrast in_fact
        in_particular in_return in_other_words in_short in_any_case on_the_other on_the_contrary
        for_example for_instance for_its_part as_a_result as_such after_all even_so if_so
        since_then by_then until_then he she it they his her its their him them this that these
        those such both each neither either another other others the_other the_others the_rest
        the_same the_latter the_former the_result the_reason many_of_the most_of_the some_of_the
        earlier nearby elsewhere in_all on_one_side on_the_one_hand""",
    "de": """aber und oder denn doch jedoch dennoch trotzdem allerdings außerdem zudem auch
        deshalb daher deswegen somit also dann danach dabei dafür dagegen damit daran darauf
        daraufhin darum darüber davon dazu dort hier hingegen stattdessen ebenso zum_beispiel er
        sie ihm ihn ihr ihre sein seine dies diese dieser dieses diesem diesen solche beide
        das_ist das_war das_heißt""",
    "es": """pero y o sin_embargo no_obstante además también tampoco así entonces luego asimismo
        por_eso por_ello por_tanto por_lo_tanto por_ejemplo por_su_parte por_otra_parte en_cambio
        mientras_tanto él ella ellos ellas su sus esto eso ello este esta estos estas ese esa esos
        esas dicho dicha ambos otro otra otros añadió agregó""",
    "fr": """mais et ou or car donc cependant toutefois pourtant néanmoins ainsi alors puis ensuite
        enfin aussi de_plus en_outre en_effet en_revanche par_ailleurs par_exemple par_conséquent
        il elle ils elles lui son sa ses leur leurs ce cet cette ces cela ceci ça celui celle ceux
        celles c'est c'était""",
    "it": """ma e o però tuttavia inoltre anche quindi dunque perciò infatti invece poi così
        intanto infine ad_esempio per_esempio lui lei egli essa essi esse loro il_suo la_sua
        questo questa questi queste quello quella ciò tale tali entrambi""",
    "nl": """maar en of want dus toch echter ook bovendien daarom daardoor daarna daarbij daarmee
        daarnaast vervolgens bijvoorbeeld hij zij ze zijn haar hun dit dat deze die zulke beide""",
    "pt": """mas e ou porém contudo todavia entretanto no_entanto além_disso também assim então
        portanto por_isso por_exemplo ele ela eles elas seu sua seus suas isso isto esse essa
        esses essas este esta estes estas tal ambos outro outra""",
    "ru": """но и а или однако также тоже поэтому затем потом зато впрочем например кроме_того
        при_этом таким_образом тем_не_менее он она оно они его её ее их ему ей им это этот эта эти
        такой такая такие там по_его по_её""",
    "pl": """ale a i jednak natomiast ponadto także również dlatego więc potem z_kolei na_przykład
        on ona oni one jego jej ich to ten ta te taki takie dodał dodała""",
    "cs": """ale a avšak však také navíc proto tedy poté pak přesto naopak například on ona oni
        jeho její jejich to ten ta ti ty tento tato toto tyto podle_něj dodal dodala""",
    "el": """αλλά και όμως ωστόσο επίσης επιπλέον έτσι επομένως για_παράδειγμα αυτός αυτή αυτό
        αυτοί αυτές αυτά ο_ίδιος η_ίδια""",
    "tr": """ama fakat ancak ve ayrıca oysa böylece dolayısıyla örneğin öte_yandan o onlar onun bu
        bunlar bunun buna şu""",
    "ar": """لكن ولكن كما لذلك لذا ثم أيضا وأضاف وأضافت أضاف هو هي هم وهو وهي هذا هذه ذلك تلك وهذا
        وهذه ومع_ذلك مع_ذلك""",
    "he": """אבל אך אולם לכן גם בנוסף כמו_כן עם_זאת לדבריו לדבריה הוא היא הם הן זה זו זאת אלה""",
    "hi": """लेकिन मगर परंतु और इसलिए फिर हालांकि वह वे यह ये उन्होंने उसने उनके उनका उनकी उसके इस इसके
        इससे इन""",
    "ko": """그러나 하지만 그리고 그래서 또한 또 따라서 한편 그는 그녀는 그들은 이는 이것은 그것은
        이러한 이에 이 그""",
    "ja": """しかし だが でも また そして さらに 一方 そのため したがって つまり 彼 これ それ この
        その こうした そうした""",
    "zh": "但 然而 不过 而且 此外 另外 因此 所以 于是 同时 例如 他 她 它 这 那 该 其 此",
}
