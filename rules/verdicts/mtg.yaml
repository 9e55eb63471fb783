# When a choice is called a mistake, and in what words. A pack's rules/verdicts/mtg.yaml replaces this file.
# See docs/judging.md.

# The least win probability that a choice must give up for each grade.
grades: { inaccuracy: 0.015, mistake: 0.07, blunder: 0.15 }

# A choice's accuracy is scale * exp(-decay * loss) + offset. A player's is halfway between the plain and the harmonic mean.
accuracy: { scale: 103.1668, decay: 8, offset: -3.1669 }

# What another line must be, before the one that was played is measured against it.
fair:
  # Better under so many of the opponent's replies.
  replies: 2
  # In place of an attack or of blocks, better by so much of the search's quick worth. An even trade is a matter of taste.
  worth_of_attack: 0.5
  worth_of_blocks: 0.9
  # Life that is saved is a reason only from so much.
  life: 3
  # In place of a spell or a land, it must use so much more mana: the profile cannot tell two like cards apart.
  more_mana: 2
  # To keep an instant ready, a player may leave this much more mana unspent than it costs; for a counterspell, any.
  mana_for_an_instant: 2
  # A player who is so many creatures ahead may be keeping one back from a sweeper.
  creatures_ahead: 3
  # An instant that is kept may be worth this much later.
  instant_kept: 0.06
  # Blocking with two may cost this much more than we see, against a player who has cards and mana.
  double_block: 0.06
  # Likewise for keeping home a creature that nothing could block: a race is hard to count.
  evasive_at_home: 0.06

# What an opening hand adds to the chance of a win, by its size and then by its number of lands. These are estimates.
opening:
  hands:
    7: [-0.36, -0.21, -0.06, 0.03, 0.02, -0.05, -0.16, -0.34]
    6: [-0.4, -0.26, -0.12, -0.07, -0.1, -0.2, -0.36]
    5: [-0.42, -0.32, -0.23, -0.22, -0.28, -0.4]
  # The same for a hand that is yet to be seen.
  unseen: { 6: -0.13, 5: -0.26, 4: -0.38 }
  # A hand that is short of lands counts one more for so many spells of one mana or less.
  cheap_spells_for_a_land: 3

words:
  # Plays, as one would advise them.
  land: play {card}
  cast: cast {card}
  activate: use {card}
  aimed: "{play} on {targets}"
  attack: attack with {cards}
  attack_also: attack with {cards} too
  keep_home: keep {cards} home
  no_attack: make no attack
  block: block {attacker} with {cards}
  no_block: make no block
  pass: do nothing more
  keep: keep {count} cards, {lands} of them land
  mulligan: take a mulligan
  then: ", then "

  # What was played, as a mistake tells it.
  did_land: played {cards}
  did_cast: cast {cards}
  did_aim: aimed {cards} at {targets}
  did_attack: attacked with {cards}
  did_not_attack: did not attack
  did_block: blocked with {cards}
  did_not_block: did not block
  did_not_play_land: played no land
  did_not_cast: ended the turn with {count} mana unspent
  did_not_respond: cast nothing in response
  did_keep: kept {count} cards, {lands} of them land

  # Why the other line is better. A line for which none of these holds is never advised.
  advice: "{line}: {reason}."
  wins: that wins the game
  survives: otherwise the game is lost
  saves: that saves {cards}
  kills: that gets rid of {cards}
  trades: that trades {own} for {cards}
  unblockable: nothing can block {them}
  more_damage: that is {count} more damage, and no block punishes it
  less_damage: that saves {count} life
  more_land: a land drop that is missed cannot be made up
  more_mana: that puts {count} more mana to work
  better_hand: a new hand of {count} wins more often
