\ The cheapest set of suppliers that covers the demand for steel and for timber.
Minimize
 cost: 40 north + 35 south + 28 east + 52 west + 19 harbour
Subject To
 steel: 12 north + 8 south + 5 east + 15 west + 4 harbour >= 24
 timber: 3 north + 9 south + 10 east + 6 west + 5 harbour >= 17
Binaries
 north south east west harbour
End
