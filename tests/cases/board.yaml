# What some permanents are once the moves have been made. The cards are in cards.yaml.
- name: An anthem and a lord add up, and the lord does not count itself
  north: { field: [Squire, Captain, Banner, Bear] }
  south: { field: [Boar] }
  expect: { Squire: { power: 3 }, Captain: { power: 3 }, Bear: { toughness: 3 }, Boar: { power: 3 } }
- name: An Aura goes on its target
  north: { lands: 1, field: [Bear], hand: [Wings] }
  moves: [cast Wings on Bear]
  expect: { Bear: { power: 3, keywords: [flying] }, Wings: { attached_to: c2 } }
- name: '"It" in an Aura is the creature'
  north: { lands: 1, field: [Bear], hand: [Halo] }
  moves: [cast Halo on Bear]
  expect: { Bear: { power: 4 } }
- name: A Curse goes on its player
  north: { lands: 1, hand: [Hex] }
  moves: [cast Hex on P2]
  expect: { Hex: { attached_to: P2 } }
- name: Equipment moves
  north: { field: [Bear, Boar, Blade] }
  moves: [use Blade on Bear, use Blade on Boar]
  expect: { Bear: { power: 2, keywords: [] }, Boar: { power: 5, keywords: [first strike] } }
- name: A boost and prowess last for the turn
  north: { lands: 1, field: [Monk], hand: [Surge] }
  moves: [cast Surge on Monk, trigger Monk]
  expect: { Monk: { power: 5, toughness: 6 } }
- name: They are over when it ends
  north: { lands: 1, field: [Monk], hand: [Surge] }
  moves: [cast Surge on Monk, trigger Monk, end]
  expect: { Monk: { power: 1, toughness: 2 } }
- name: A boost to all misses a creature that comes later
  north: { lands: 3, field: [Bear], hand: [Rally, Squire] }
  moves: [cast Rally, cast Squire]
  expect: { Bear: { power: 4 }, Squire: { power: 1 } }
- name: A size that counts follows the count
  north: { field: [Herd, Bear, Boar] }
  moves: [dies Boar]
  expect: { Herd: { power: 2, toughness: 2 } }
- name: A condition sees the size that an anthem gives
  north: { field: [Bully, Boar, Banner] }
  expect: { Bully: { keywords: [flying] } }
- name: '"No cards in hand" asks only about your own'
  north: { field: [Hermit] }
  south: { hand: [Bear] }
  expect: { Hermit: { power: 3 } }
- name: A crewed Vehicle is a creature
  north: { field: [Cart, Bear] }
  moves: [use Cart]
  expect: { Cart: { power: 3, types: [Artifact, Creature, Vehicle] } }
- name: A borrowed creature changes hands
  north: { lands: 3, hand: [Borrow] }
  south: { field: [Ox] }
  moves: [cast Borrow on Ox]
  expect: { Ox: { controller: P1, keywords: [haste] } }
- name: It goes back
  north: { lands: 3, hand: [Borrow] }
  south: { field: [Ox] }
  moves: [cast Borrow on Ox, end]
  expect: { Ox: { controller: P2, keywords: [] } }
- name: One that an Aura takes goes back when the Aura leaves
  north: { lands: 4, hand: [Leash] }
  south: { field: [Ox, Bear] }
  moves: [cast Leash on Ox, dies Leash]
  expect: { Ox: { controller: P2 } }
