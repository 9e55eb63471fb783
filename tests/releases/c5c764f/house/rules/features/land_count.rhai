you.battlefield.count_of("land")
