# Moves name cards by their place in the hand, so no card is followed through these zones.
id: hearthbreaker
zones:
  - { id: deck, owner: player, visibility: hidden, role: deck }
  - { id: hand, owner: player, visibility: owner, role: hand }
  - { id: board, owner: player, visibility: public, role: field }
phases: []
events: [start, end, play, power, attack, concede]
constants:
  deck_size: 30
  hand_limit: 10
  board_limit: 7
  # In order of play: the cards offered at the mulligan, and the hand after it, with the coin.
  offered: [3, 4]
  opening_hand: [3, 5]
  # Each class and its hero. A deck may name either.
  classes:
    Mage: Jaina
    Druid: Malfurion
    Hunter: Rexxar
    Priest: Anduin
    Paladin: Uther
    Warlock: Gul'dan
    Rogue: Valeera
    Shaman: Thrall
    Warrior: Garrosh
  aimed_powers: [Mage, Jaina, Priest, Anduin]
  # Cards that replace the hero power, so that it is ready again, and cards that allow it more than once.
  new_power_cards: [Shadowform, Lord Jaraxxus, Majordomo Executus, Justicar Trueheart, Sir Finley Mrrgglton, Sideshow Spelleater]
  extra_power_cards: [Garrison Commander, Coldarra Drake]
