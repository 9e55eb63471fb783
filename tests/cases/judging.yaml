# What a review says of North's turn. The cards are in cards.yaml. With no `mistake`, nobody may be accused.
- name: A land that stays in hand
  north: { lands: 2, hand: [Plains, Boar] }
  moves: [end]
  mistake: { player: P1, kind: land, help: "Play Plains, then cast Boar: a land drop that is missed cannot be made up." }
- name: A creature that stays in hand
  north: { lands: 4, hand: [Ox] }
  south: { field: [Bear] }
  moves: [end]
  mistake: { player: P1, kind: cast, help: "Cast Ox: that puts 4 more mana to work." }
- name: Mana that is held for a counterspell
  north: { lands: 4, hand: [Ox, Deny] }
  south: { field: [Bear], hand: [Giant] }
  moves: [end]
- name: A creature that is kept back by a player who is far ahead
  north: { lands: 2, field: [Wall, Fence, Gate], hand: [Bear] }
  south: { hand: [Giant] }
  moves: [end]
- name: The smaller of two spells
  north: { lands: 5, hand: [Giant, Squire] }
  south: { field: [Bear] }
  moves: [cast Squire, end]
  mistake: { player: P1, kind: cast, help: "Cast Giant: that puts 4 more mana to work." }
- name: A flyer that stays home
  north: { field: [Hawk, Giant] }
  south: { life: 12, field: [Wall] }
  moves: [attack Giant, no blocks]
  mistake: { player: P1, kind: attack, help: "Attack with Hawk too: nothing can block it." }
- name: An attack into a larger blocker
  north: { field: [Bear] }
  south: { field: [Ox] }
  moves: [attack Bear, block Ox > Bear]
  mistake: { player: P1, kind: attack, help: "Keep Bear home: that saves Bear." }
- name: The same, with a trick in hand
  north: { lands: 1, field: [Bear], hand: [Surge] }
  south: { field: [Ox] }
  moves: [attack Bear, block Ox > Bear]
- name: No attack into a creature that is not understood
  north: { field: [Squire] }
  south: { field: [Riddle] }
  moves: [end]
- name: A win that needs a spell before combat
  north: { lands: 2, field: [Bear, Boar], hand: [Rally] }
  south: { life: 9 }
  moves: ["attack Bear, Boar", no blocks]
  mistake: { player: P1, kind: attack, help: "Cast Rally, then attack with Boar and Bear: that wins the game." }
- name: A free block that is not made
  north: { lands: 1, field: [Bear], hand: [Surge] }
  south: { field: [Giant] }
  moves: [attack Bear, no blocks]
  mistake: { player: P2, kind: block, help: "Block Bear with Giant: that gets rid of Bear." }
- name: A small creature stays home from a blocker that would kill it
  north: { field: [Giant, Squire] }
  south: { field: [Ox] }
  moves: [attack Giant, no blocks]
- name: A needless block
  north: { field: [Boar] }
  south: { field: [Bear] }
  moves: [attack Boar, block Bear > Boar]
  mistake: { player: P2, kind: block, help: "Make no block: that saves Bear." }
- name: The same block, to stay alive
  north: { field: [Boar] }
  south: { life: 3, field: [Bear] }
  moves: [attack Boar, block Bear > Boar]
- name: Removal on the smaller creature
  north: { lands: 2, hand: [Slay] }
  south: { field: [Squire, Giant] }
  moves: [cast Slay on Squire, dies Squire]
  mistake: { player: P1, kind: target, help: "Cast Slay on Giant: that gets rid of Giant." }
- name: A creature that an instant would have saved
  north: { lands: 1, hand: [Spark] }
  south: { lands: 1, field: [Ox], hand: [Surge] }
  moves: [cast Spark on Ox, dies Ox]
  mistake: { player: P2, kind: response, help: "Cast Surge on Ox: that saves Ox." }
