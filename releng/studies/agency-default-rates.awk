# Labels the cumulative default rates in S&P's transition matrices for 1981 to 2016, whose file has
# two header lines and then a block of seven ratings for each of 1, 2, 3, 5 and more years.
BEGIN { FS = OFS = ","; split("AAA AA A BBB BB B CCC", ratings, " ") }
NR > 2 && NR <= 30 { row = (NR - 3) % 7 + 1; rates[row] = rates[row] OFS $8 }
END {
  print "rating,year_1,year_2,year_3,year_5"
  for (row = 1; row <= 7; row++) print ratings[row] rates[row]
}
