summary: The subtypes that rules text may name. A new set's go in a pack's own file, under the same keys.

nouns:
  subtype: [
    adventure, advisor, aetherborn, ajani, alien, ally, aminatou, angel, angrath, antelope, ape, arcane, archer,
    archon, arlinn, armadillo, army, artificer, ashiok, assassin, assembly-worker, astartes, atog, attraction, aura,
    aurochs, avatar, azra, background, badger, bahamut, balloon, barbarian, bard, basilisk, basri, bat, bear, beast,
    beaver, beeble, beholder, berserker, bird, bison, blood, boar, bobblehead, bolas, book, bringer, brushwagg,
    calix, camarid, camel, capybara, caribou, carrier, cartouche, cat, cave, centaur, cephalid, chandra, child,
    chimera, chorus, citizen, class, cleric, clown, clue, cockatrice, comet, construct, contraption, coward, coyote,
    crab, crocodile, curse, custodes, cyberman, cyclops, dack, dakkon, dalek, daretti, dauthi, davriel, dellian,
    demigod, demon, desert, deserter, detective, devil, dihada, dinosaur, djinn, doctor, dog, domri, dovin, dragon,
    drake, dreadnought, drix, drone, druid, dryad, dwarf, echidna, efreet, egg, elder, eldrazi, elemental, elephant,
    elf, elk, ellywick, elminster, elspeth, employee, equipment, estrid, eternal, eye, faerie, ferret, fish,
    flagbearer, food, forest, fortification, fox, fractal, freyalise, frog, fungus, gamer, gamma, gargoyle, garruk,
    gate, germ, giant, gideon, giraffe, gith, glimmer, gnoll, gnome, goat, goblin, god, gold, golem, gorgon,
    graveborn, gremlin, griffin, grist, guest, guff, hag, halfling, hamster, harpy, hedgehog, hellion, hero, hippo,
    hippogriff, homarid, homunculus, horror, horse, hound, huatli, human, hydra, hyena, illusion, imp, incarnation,
    incubator, infinity, inhuman, inkling, inquisitor, insect, island, jace, jackal, jared, jaya, jellyfish, jeska,
    juggernaut, junk, kaito, kangaroo, karn, kasmina, kavu, kaya, kiora, kirin, kithkin, knight, kobold, kor, koth,
    kraken, kree, lair, lamia, lammasu, lander, leech, lemur, lesson, leviathan, lhurgoyf, licid, liliana, lizard,
    lobster, locus, lolth, lord, lukka, manticore, map, masticore, mercenary, merfolk, metathran, minion, minotaur,
    minsc, mite, mole, monger, mongoose, monk, monkey, moogle, moonfolk, mordenkainen, mount, mountain, mouse,
    mutagen, mutant, myr, mystic, naga, nahiri, narset, nautilus, necron, nephilim, nightmare, nightstalker, niko,
    ninja, nissa, nixilis, noble, noggle, nomad, nymph, octopus, ogre, oko, omen, ooze, orb, orc, orgg, otter,
    ouphe, ox, oyster, pangolin, peasant, pegasus, pentavite, performer, pest, phelddagrif, phoenix, phyrexian,
    pilot, pincher, pirate, plains, planet, plant, platypus, porcupine, possum, power-plant, powerstone, praetor,
    primarch, prism, processor, qu, quintorius, rabbit, raccoon, ral, ranger, rat, rebel, reflection, rhino, rigger,
    robot, rogue, role, room, rowan, rune, sable, saga, saheeli, salamander, samurai, samut, sand, saproling,
    sarkhan, satyr, scarecrow, scientist, scion, scorpion, scout, sculpture, seal, serf, serpent, serra, servo,
    shade, shaman, shapeshifter, shard, shark, sheep, shrine, siege, siren, sivitri, skeleton, skrull, skunk, slith,
    sliver, sloth, slug, snail, snake, soldier, soltari, sorcerer, sorin, spacecraft, spawn, specter, spellshaper,
    sphere, sphinx, spider, spike, spirit, splinter, sponge, spy, squid, squirrel, starfish, stone, surrakar,
    survivor, swamp, synth, szat, tamiyo, tasha, teferi, tentacle, tetravite, teyo, tezzeret, thalakos, thopter,
    thrull, tibalt, tiefling, tower, town, toy, trap, treasure, treefolk, trilobite, triskelavite, troll, turtle,
    tyranid, tyvar, ugin, unicorn, urza, utrom, vampire, varmint, vedalken, vehicle, venser, viashino, villain,
    vivien, volver, vraska, vronos, walker, wall, walrus, warlock, warrior, weasel, weird, werewolf, whale,
    windgrace, wizard, wolf, wolverine, wombat, worm, wraith, wrenn, wurm, xenagos, yanggu, yanling, yeti, zariel,
    zombie, zubera,
    ]

# What a card can do because of its subtype, with no text to say so.
implied:
  plains: '{t}: add {w}.'
  island: '{t}: add {u}.'
  swamp: '{t}: add {b}.'
  mountain: '{t}: add {r}.'
  forest: '{t}: add {g}.'
  treasure: '{t}, sacrifice ~: add one mana of any color.'
  gold: 'sacrifice ~: add one mana of any color.'
  powerstone: '{t}: add {c}.'
  clue: '{2}, sacrifice ~: draw a card.'
  food: '{2}, {t}, sacrifice ~: you gain 3 life.'
  blood: '{1}, {t}, discard a card, sacrifice ~: draw a card.'
  map: '{1}, {t}, sacrifice ~: target creature you control explores. activate only as a sorcery.'
