nobase_dist_pkgdata_DATA += tmac/edition/1.22.4.tmac tmac/edition/1.23.tmac tmac/edition/1.24.tmac
