// The spells in hand that `you` can cast next turn, after playing whichever land helps most.
let hand = you.hand;
let spells = hand.without("land");
let mana = you.full_mana;
let playable = mana.castable(spells);

if playable.count < spells.count {
    for land in hand.tagged("land") {
        let with_land = mana.plus(land).castable(spells);
        if with_land.count > playable.count { playable = with_land; }
    }
}

#{ playable: playable, total: mana.total + min(1, hand.count_of("land")) }
