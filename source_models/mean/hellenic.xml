<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Hellenic Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="hellenic_whole_m650-01" name="Hellenic Trench, whole margin, M6.5 to 7, km 0 to 33">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.174 36.617 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.568 36.984 24.01 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.939 37.326 31.73 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.313 37.666 39.54 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>20.667 37.984 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001212941 0.0009553535 0.0007534738 0.0005951007 0.0004707405</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-02" name="Hellenic Trench, whole margin, M6.5 to 7, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.409 35.824 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.921 36.198 26.54 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.404 36.547 35.72 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.895 36.895 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.358 37.219 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004429927 0.003508771 0.002782981 0.002210541 0.001758603</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-03" name="Hellenic Trench, whole margin, M6.5 to 7, km 110 to 226">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.878 34.950 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.352 35.987 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.388 35.345 26.91 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.837 36.354 25.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.871 35.712 36.01 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.295 36.696 34.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.360 36.080 42.34 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.758 37.037 41.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.822 36.423 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.197 37.356 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006011667 0.004755243 0.003766633 0.002987968 0.002374062</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-04" name="Hellenic Trench, whole margin, M6.5 to 7, km 210 to 350">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.110 33.998 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.773 35.120 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.500 34.401 24.67 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.285 35.498 26.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.868 34.777 32.78 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.770 35.850 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.240 35.153 40.31 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.262 36.202 42.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.591 35.504 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.726 36.530 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009744812 0.007709657 0.006107928 0.004846041 0.003850914</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-05" name="Hellenic Trench, whole margin, M6.5 to 7, km 330 to 447">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.329 33.871 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.891 34.051 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.584 34.126 24.21 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.301 34.477 25.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.822 34.362 33.02 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.688 34.874 33.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.062 34.598 40.93 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.080 35.270 40.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.291 34.822 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.451 35.640 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005958072 0.004713765 0.003734478 0.002962987 0.002354604</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-06" name="Hellenic Trench, whole margin, M6.5 to 7, km 430 to 609">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>24.888 33.090 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 22.091 33.896 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.897 33.351 23.62 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.381 34.181 24.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.906 33.592 31.53 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.652 34.445 32.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.914 33.832 39.52 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.925 34.709 40.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>24.922 34.061 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.185 34.959 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007522474 0.005951118 0.004714495 0.003740314 0.002972123</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-07" name="Hellenic Trench, whole margin, M6.5 to 7, km 600 to 649">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.800 32.914 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.702 33.140 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.681 33.269 24.42 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.731 33.382 23.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.569 33.598 32.74 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.757 33.605 31.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.455 33.928 40.38 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.783 33.827 39.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.348 34.240 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.808 34.039 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002724724 0.002154358 0.001705709 0.001352447 0.001074021</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-08" name="Hellenic Trench, whole margin, M6.5 to 7, km 640 to 755">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.709 33.361 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.587 32.940 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.493 33.584 22.75 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.502 33.277 24.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.293 33.788 30.78 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.422 33.589 32.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.094 33.990 39.34 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.342 33.903 40.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>26.903 34.183 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.265 34.198 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001824365 0.0001454288 0.000116114 9.286866e-05 7.44176e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-09" name="Hellenic Trench, whole margin, M6.5 to 7, km 740 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.546 33.270 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.320 33.511 23.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.112 33.732 31.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.902 33.953 40.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.701 34.163 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008793535 0.0006957126 0.0005511734 0.0004372954 0.0003474867</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m650-10" name="Hellenic Trench, whole margin, M6.5 to 7, km 1014 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.614 35.172 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.409 35.381 23.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.219 35.572 32.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 29.027 35.764 40.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.843 35.947 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>4.291535e-05 3.378598e-05 2.663709e-05 2.103348e-05 1.663683e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-01" name="Hellenic Trench, whole margin, M7 to 7.5, km 0 to 67">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.249 36.334 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.670 36.689 24.70 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.066 37.019 32.74 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.467 37.349 40.20 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>20.845 37.656 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007646774 0.0006098193 0.0004873493 0.0003903926 0.0003135252</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-02" name="Hellenic Trench, whole margin, M7 to 7.5, km 0 to 149">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.473 35.671 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.994 36.044 26.78 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.486 36.391 36.04 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.986 36.738 42.48 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.458 37.061 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00109998 0.0008769604 0.0007006237 0.000561047 0.0004504127</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-03" name="Hellenic Trench, whole margin, M7 to 7.5, km 100 to 241">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.981 34.785 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.327 36.067 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.488 35.196 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.796 36.431 25.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.968 35.579 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.238 36.768 34.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.456 35.963 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.686 37.106 41.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.916 36.320 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.110 37.421 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00181794 0.001450339 0.001159637 0.0009294907 0.0007469975</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-04" name="Hellenic Trench, whole margin, M7 to 7.5, km 200 to 369">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.323 33.969 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.717 35.215 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.697 34.349 24.40 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.231 35.589 26.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.050 34.702 32.57 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.717 35.938 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.406 35.055 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.211 36.286 42.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.743 35.385 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.677 36.611 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003137698 0.002501978 0.001999287 0.001601361 0.001285917</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-05" name="Hellenic Trench, whole margin, M7 to 7.5, km 320 to 463">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.551 33.834 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.778 34.081 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.780 34.072 24.42 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.199 34.518 25.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.992 34.291 33.22 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.596 34.924 33.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.207 34.511 40.94 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 21.999 35.331 40.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.413 34.720 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.379 35.710 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001768304 0.001410896 0.001128185 0.0009043126 0.0007267658</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-06" name="Hellenic Trench, whole margin, M7 to 7.5, km 420 to 628">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.299 32.997 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.952 33.910 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.256 33.301 23.89 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.262 34.213 24.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.216 33.584 31.96 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.552 34.494 32.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.175 33.866 39.90 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.845 34.774 40.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.137 34.133 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.123 35.039 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002553803 0.002035888 0.00162646 0.001302443 0.001045644</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-07" name="Hellenic Trench, whole margin, M7 to 7.5, km 600 to 658">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.012 32.892 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.702 33.140 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.858 33.262 24.68 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.731 33.382 23.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.713 33.607 33.11 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.757 33.605 31.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.567 33.953 40.57 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.783 33.827 39.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.428 34.278 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.808 34.039 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007128715 0.0005688754 0.0004549393 0.0003646921 0.0002931062</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-08" name="Hellenic Trench, whole margin, M7 to 7.5, km 630 to 767">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.842 33.436 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.352 32.985 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.626 33.654 22.59 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.302 33.295 23.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.426 33.855 30.46 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.256 33.583 32.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.227 34.053 39.04 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.209 33.871 39.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.037 34.242 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.164 34.143 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>2.636543e-05 2.107604e-05 1.689761e-05 1.35912e-05 1.096663e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-09" name="Hellenic Trench, whole margin, M7 to 7.5, km 730 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.419 33.203 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.177 33.472 24.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.952 33.718 33.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.725 33.966 41.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.506 34.202 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002621624 0.0002091035 0.0001671381 0.0001339115 0.0001075664</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m700-10" name="Hellenic Trench, whole margin, M7 to 7.5, km 980 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.387 34.917 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.191 35.116 23.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 29.011 35.297 31.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.829 35.479 40.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.655 35.652 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>2.974805e-05 2.368826e-05 1.890449e-05 1.512367e-05 1.213051e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-01" name="Hellenic Trench, whole margin, M7.5 to 8, km 0 to 141">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.445 35.739 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.962 36.113 26.67 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.450 36.460 35.90 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.946 36.808 42.40 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.414 37.131 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007455948 0.0006023543 0.0004874849 0.0003945966 0.000389727</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-02" name="Hellenic Trench, whole margin, M7.5 to 8, km 0 to 202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.726 35.199 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.240 35.574 26.92 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.726 35.923 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.219 36.272 42.41 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.685 36.597 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.711124e-05 6.185737e-05 4.948061e-05 3.920342e-05 5.568195e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-03" name="Hellenic Trench, whole margin, M7.5 to 8, km 100 to 288">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.415 34.276 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.327 36.067 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.881 34.728 25.95 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.796 36.431 25.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.321 35.150 34.60 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.238 36.768 34.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.768 35.572 41.65 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.686 37.106 41.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.191 35.965 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.110 37.421 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004617664 0.0003720865 0.000299857 0.000240851 0.000275075</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-04" name="Hellenic Trench, whole margin, M7.5 to 8, km 200 to 414">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.869 33.919 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.717 35.215 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.191 34.232 24.04 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.231 35.589 26.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.492 34.523 32.70 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.717 35.938 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.797 34.813 40.77 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.211 36.286 42.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.086 35.087 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.677 36.611 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001183294 0.0009557259 0.0007731233 0.0006252573 0.0006304688</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-05" name="Hellenic Trench, whole margin, M7.5 to 8, km 310 to 500">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>23.112 33.725 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.663 34.132 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.293 33.949 24.58 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.097 34.576 25.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.460 34.155 33.16 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.508 34.990 33.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.630 34.363 40.70 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.924 35.403 41.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.792 34.561 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.318 35.789 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003446621 0.0002780382 0.0002243321 0.0001804232 0.000206006</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-06" name="Hellenic Trench, whole margin, M7.5 to 8, km 410 to 664">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.178 32.881 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.815 33.924 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.997 33.262 24.92 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.144 34.244 24.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.827 33.617 33.45 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.453 34.541 32.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.655 33.974 40.75 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.764 34.838 40.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.492 34.309 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.059 35.117 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001098372 0.0008862847 0.0007160547 0.0005780547 0.0005954082</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-07" name="Hellenic Trench, whole margin, M7.5 to 8, km 600 to 775">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.914 33.476 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.702 33.140 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.697 33.694 22.56 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.731 33.382 23.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.496 33.895 30.40 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.757 33.605 31.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.295 34.093 38.98 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.783 33.827 39.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.104 34.281 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.808 34.039 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.332368e-05 1.084395e-05 8.793873e-06 7.050223e-06 1.093771e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-08" name="Hellenic Trench, whole margin, M7.5 to 8, km 700 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.954 33.003 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.678 33.369 26.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.420 33.709 36.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.156 34.053 42.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.905 34.376 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.280781e-05 5.874023e-05 4.744389e-05 3.827178e-05 4.046303e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m750-09" name="Hellenic Trench, whole margin, M7.5 to 8, km 913 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.041 34.305 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.808 34.541 23.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.592 34.758 32.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.375 34.974 40.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.166 35.180 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.397432e-05 1.936196e-05 1.565908e-05 1.266049e-05 1.267833e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-01" name="Hellenic Trench, whole margin, M8 to 8.3, km 0 to 214">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.802 35.073 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.313 35.456 26.94 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.797 35.812 36.05 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.288 36.168 42.37 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.752 36.500 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002827908 0.0002309532 0.0001879458</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-02" name="Hellenic Trench, whole margin, M8 to 8.3, km 0 to 272">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.248 34.423 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.735 34.870 26.30 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.195 35.287 35.17 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.662 35.703 41.96 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.103 36.092 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.221268e-05 9.970951e-06 8.110447e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-03" name="Hellenic Trench, whole margin, M8 to 8.3, km 100 to 487">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.909 33.765 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.327 36.067 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.105 33.992 24.57 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.796 36.431 25.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.288 34.200 33.25 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.238 36.768 34.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.473 34.410 40.80 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.686 37.106 41.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.650 34.610 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.110 37.421 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000382061 0.0003119073 0.0002536173</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-04" name="Hellenic Trench, whole margin, M8 to 8.3, km 310 to 655">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.942 32.899 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.663 34.132 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.800 33.264 24.60 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.097 34.576 25.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.666 33.604 32.98 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.508 34.990 33.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.530 33.945 40.51 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.924 35.403 41.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.402 34.266 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.318 35.789 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003152773 0.0002574282 0.0002094737</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-05" name="Hellenic Trench, whole margin, M8 to 8.3, km 530 to 699">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.919 32.993 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.569 33.624 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.646 33.362 26.11 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.709 33.839 24.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.390 33.705 35.92 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.839 34.038 32.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.128 34.052 42.29 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.970 34.239 40.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.880 34.377 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.096 34.430 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.676561e-05 7.901328e-05 6.425696e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-06" name="Hellenic Trench, whole margin, M8 to 8.3, km 580 to 826">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.400 33.743 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.331 33.283 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.162 33.980 23.06 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.394 33.500 23.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.942 34.197 31.49 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.451 33.698 31.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.721 34.414 40.01 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.508 33.897 39.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.509 34.620 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.564 34.087 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.490034e-06 1.216443e-06 9.893924e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-07" name="Hellenic Trench, whole margin, M8 to 8.3, km 680 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.549 32.909 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.313 33.298 25.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.090 33.660 34.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.864 34.024 41.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.650 34.366 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.456741e-06 1.951262e-06 1.539533e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m800-08" name="Hellenic Trench, whole margin, M8 to 8.3, km 834 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.469 33.784 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.228 34.023 23.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 28.006 34.243 31.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.782 34.462 40.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.568 34.671 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.166574e-05 1.775145e-05 1.449795e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-01" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 0 to 277">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.294 34.382 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.775 34.831 26.21 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.230 35.249 35.01 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.691 35.667 41.88 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.127 36.057 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001596565 0.0002183314</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-02" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 0 to 550">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>23.866 33.522 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.973 33.730 24.19 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.073 33.922 32.38 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.174 34.114 40.07 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>24.270 34.298 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001976874 0.0002858182</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-03" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 310 to 667">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.239 32.884 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.663 34.132 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.049 33.267 25.03 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.097 34.576 25.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.869 33.625 33.62 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.508 34.990 33.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.688 33.984 40.83 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.924 35.403 41.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.515 34.321 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.318 35.789 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001963468 0.0002679024</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-04" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 480 to 731">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.426 33.207 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.808 33.785 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.185 33.473 24.04 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 23.013 34.013 24.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.961 33.718 33.36 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.203 34.222 33.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.735 33.964 41.56 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.396 34.434 40.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>26.518 34.198 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.580 34.635 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.613436e-05 4.025107e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-05" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 560 to 876">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.806 34.030 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 24.017 33.445 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.562 34.276 23.53 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 24.110 33.654 24.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.336 34.501 32.58 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.195 33.845 32.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.108 34.727 41.14 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.281 34.038 39.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.889 34.943 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.363 34.222 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.059657e-07 5.440981e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-06" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 660 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.080 32.884 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.915 33.260 24.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.760 33.609 33.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.603 33.960 40.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.455 34.291 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.461084e-07 2.040712e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m830-07" name="Hellenic Trench, whole margin, M8.3 to 8.5, km 748 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.636 33.320 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.417 33.549 22.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.214 33.759 31.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 27.011 33.968 39.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.817 34.167 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.452863e-05 1.974903e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-01" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 0 to 364">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.270 33.976 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.649 34.361 24.46 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.005 34.720 32.62 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.365 35.079 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.706 35.414 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001291656 2.165259e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-02" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 0 to 644">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.673 32.928 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.574 33.273 24.26 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.481 33.593 32.51 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.388 33.914 40.27 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.299 34.217 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001248615 3.56676e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-03" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 340 to 725">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.346 33.167 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 21.003 34.024 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.092 33.455 24.66 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.403 34.438 24.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.855 33.720 34.45 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.781 34.824 33.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.615 33.988 42.20 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.162 35.210 40.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>26.385 34.243 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.523 35.570 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001163886 1.738905e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-04" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 450 to 828">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.416 33.751 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.370 33.867 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.177 33.989 23.08 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.619 34.117 24.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.957 34.207 31.53 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.851 34.348 33.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.735 34.425 40.05 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.085 34.579 40.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.523 34.632 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.309 34.799 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.31748e-07 3.345214e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-05" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 550 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.867 33.521 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.975 33.730 24.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.074 33.921 32.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.175 34.113 40.06</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.271 34.297 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.833175e-07 2.408713e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m850-06" name="Hellenic Trench, whole margin, M8.5 to 8.7, km 660 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 26.066 32.886 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.903 33.260 24.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.751 33.609 33.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.596 33.959 40.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.449 34.288 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.185323e-06 2.857679e-09</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m870-01" name="Hellenic Trench, whole margin, M8.7 to 8.9, km 0 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.796 33.788 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.002 34.015 24.57 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.192 34.225 33.29 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.386 34.437 40.86 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.571 34.638 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.48722e-06 4.293221e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m870-02" name="Hellenic Trench, whole margin, M8.7 to 8.9, km 0 to 704">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.023 33.027 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.746 33.384 26.07 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.486 33.716 36.12 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.220 34.052 42.54 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.968 34.367 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.541249e-05 2.029716e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m870-03" name="Hellenic Trench, whole margin, M8.7 to 8.9, km 290 to 930">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.125 34.458 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.435 34.257 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.904 34.682 23.30 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.899 34.710 25.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.699 34.887 31.89 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.337 35.133 34.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.494 35.092 40.38 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.781 35.555 41.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>28.297 35.288 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.202 35.949 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.568535e-06 1.246696e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m870-04" name="Hellenic Trench, whole margin, M8.7 to 8.9, km 440 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 22.231 33.881 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.500 34.149 24.17</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.751 34.396 32.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 23.005 34.644 40.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.247 34.879 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.91842e-06 1.530942e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m870-05" name="Hellenic Trench, whole margin, M8.7 to 8.9, km 457 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.470 33.850 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.708 34.092 24.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.928 34.316 33.14</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.152 34.541 40.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.366 34.754 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.448274e-07 1.902228e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m890-01" name="Hellenic Trench, whole margin, M8.9 to 9, km 0 to 546">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>23.803 33.549 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.918 33.759 24.26 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.024 33.951 32.49 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.131 34.145 40.15 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>24.234 34.331 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>3.336254e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m890-02" name="Hellenic Trench, whole margin, M8.9 to 9, km 0 to 773">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.903 33.469 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.685 33.688 22.56 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.485 33.888 30.41 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.284 34.087 38.99 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.094 34.275 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.535086e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m890-03" name="Hellenic Trench, whole margin, M8.9 to 9, km 220 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.841 35.010 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.352 35.399 26.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.835 35.761 36.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.325 36.123 42.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.788 36.461 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>8.250053e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_whole_m890-04" name="Hellenic Trench, whole margin, M8.9 to 9, km 336 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.953 34.036 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.357 34.456 24.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.739 34.847 33.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.125 35.237 40.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.490 35.601 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.202527e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-01" name="Hellenic Trench, western segment, M6.5 to 7, km 0 to 33">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.174 36.617 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.568 36.984 24.01 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.939 37.326 31.73 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.313 37.666 39.54 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>20.667 37.984 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001355303 0.001068434 0.0008434203 0.0006667541 0.0005279174</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-02" name="Hellenic Trench, western segment, M6.5 to 7, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004738196 0.003756167 0.002981835 0.002370655 0.00188778</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-03" name="Hellenic Trench, western segment, M6.5 to 7, km 110 to 226">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.882 34.944 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.353 35.984 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.392 35.339 26.90 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.838 36.352 25.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.874 35.707 36.00 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.296 36.693 34.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.364 36.076 42.34 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.761 37.035 41.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.826 36.419 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.200 37.354 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006624942 0.005243766 0.004156365 0.003299398 0.002623379</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-04" name="Hellenic Trench, western segment, M6.5 to 7, km 211 to 351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.121 33.995 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.510 34.398 24.65 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.877 34.773 32.75 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.248 35.147 40.29 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.598 35.497 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01047094 0.008290832 0.006573804 0.005220134 0.004151893</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-05" name="Hellenic Trench, western segment, M6.5 to 7, km 331 to 449">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.346 33.869 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.902 34.049 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.598 34.123 24.21 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.311 34.473 25.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.833 34.356 33.03 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.697 34.869 33.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.071 34.591 40.93 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.088 35.264 40.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.298 34.813 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.457 35.633 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006583389 0.005211682 0.004131553 0.003280169 0.00260844</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-06" name="Hellenic Trench, western segment, M6.5 to 7, km 432 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 22.109 33.894 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.396 34.177 24.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.664 34.439 32.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.935 34.701 40.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.193 34.949 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00982868 0.007783304 0.006172212 0.004901919 0.003899361</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m650-07" name="Hellenic Trench, western segment, M6.5 to 7, km 619 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 25.087 33.044 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 25.072 33.326 23.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 25.057 33.587 31.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 25.043 33.848 39.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 25.029 34.095 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0007289638 0.0005752502 0.000454558 0.0003597009 0.0002850783</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-01" name="Hellenic Trench, western segment, M7 to 7.5, km 0 to 67">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.249 36.334 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.670 36.689 24.70 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.066 37.019 32.74 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.467 37.349 40.20 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>20.845 37.656 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008359853 0.0006676073 0.0005343127 0.0004286895 0.0003448828</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-02" name="Hellenic Trench, western segment, M7 to 7.5, km 0 to 149">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.474 35.669 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.995 36.042 26.78 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.488 36.389 36.05 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.987 36.736 42.48 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.460 37.059 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001183582 0.0009443208 0.0007550917 0.0006052789 0.0004865141</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-03" name="Hellenic Trench, western segment, M7 to 7.5, km 100 to 241">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.985 34.779 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.328 36.065 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.492 35.191 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.797 36.428 25.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.972 35.575 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.240 36.766 34.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.459 35.959 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.688 37.104 41.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.919 36.316 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.112 37.419 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00203167 0.001622149 0.00129813 0.001041492 0.0008379249</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-04" name="Hellenic Trench, western segment, M7 to 7.5, km 201 to 370">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.334 33.968 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.720 35.209 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.708 34.346 24.39 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.234 35.584 26.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.060 34.698 32.57 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.720 35.932 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.415 35.050 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.214 36.281 42.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.751 35.379 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.680 36.606 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003346813 0.002671436 0.002137088 0.001713892 0.001378273</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-05" name="Hellenic Trench, western segment, M7 to 7.5, km 321 to 464">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.566 33.832 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.794 34.068 24.43 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.005 34.286 33.24 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.218 34.505 40.94 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.423 34.713 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002006912 0.001602317 0.001282174 0.001028596 0.0008274612</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-06" name="Hellenic Trench, western segment, M7 to 7.5, km 421 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.969 33.908 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.277 34.209 24.08</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.564 34.488 32.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.855 34.767 40.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.131 35.029 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002851566 0.002276179 0.001820956 0.001460433 0.001174511</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m700-07" name="Hellenic Trench, western segment, M7 to 7.5, km 595 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.601 33.174 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.639 33.408 23.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.674 33.622 31.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.709 33.837 39.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.742 34.042 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004774844 0.0003810584 0.0003047711 0.0002443578 0.0001964527</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-01" name="Hellenic Trench, western segment, M7.5 to 8, km 0 to 141">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.445 35.739 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>19.962 36.113 26.67 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.450 36.460 35.90 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.946 36.808 42.40 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.414 37.131 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008068747 0.000653205 0.0005299081 0.0004300791 0.0004194428</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-02" name="Hellenic Trench, western segment, M7.5 to 8, km 0 to 202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.728 35.197 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.242 35.571 26.93 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.727 35.921 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.220 36.270 42.41 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.686 36.595 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.777598e-05 6.250998e-05 5.010854e-05 3.979797e-05 5.580079e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-03" name="Hellenic Trench, western segment, M7.5 to 8, km 100 to 289">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.420 34.271 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.328 36.065 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.885 34.724 25.94 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.797 36.428 25.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.326 35.146 34.58 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.240 36.766 34.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.772 35.567 41.64 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.688 37.104 41.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.194 35.961 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.112 37.419 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005884291 0.000474973 0.0003837267 0.0003093988 0.0003334243</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-04" name="Hellenic Trench, western segment, M7.5 to 8, km 201 to 415">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.881 33.917 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.720 35.209 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.202 34.230 24.05 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.234 35.584 26.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.501 34.519 32.71 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.720 35.932 36.07</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.804 34.808 40.77 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.214 36.281 42.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.091 35.079 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.680 36.606 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001154596 0.0009341607 0.0007571234 0.0006134568 0.000618924</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-05" name="Hellenic Trench, western segment, M7.5 to 8, km 311 to 501">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>23.127 33.722 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.673 34.127 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.306 33.946 24.58 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.107 34.571 25.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.472 34.152 33.15 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.516 34.984 33.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.641 34.359 40.69 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.931 35.396 41.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.802 34.557 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.323 35.782 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005590019 0.0004523181 0.0003665507 0.0002968135 0.0003062744</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-06" name="Hellenic Trench, western segment, M7.5 to 8, km 411 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006460269 0.0005212505 0.0004209373 0.00033927 0.0003646349</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m750-07" name="Hellenic Trench, western segment, M7.5 to 8, km 546 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.800 33.551 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.915 33.760 24.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 24.021 33.953 32.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.129 34.147 40.15</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.232 34.332 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003984948 0.0003229666 0.0002623697 0.0002133457 0.0002039811</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m800-01" name="Hellenic Trench, western segment, M8 to 8.3, km 0 to 214">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>19.802 35.073 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.313 35.455 26.94 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.797 35.812 36.05 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.288 36.168 42.37 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>21.752 36.500 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003117325 0.0002537149 0.0002355424</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m800-02" name="Hellenic Trench, western segment, M8 to 8.3, km 0 to 272">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.250 34.421 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.737 34.868 26.30 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.197 35.285 35.16 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.663 35.702 41.96 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.104 36.090 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.354889e-05 1.102003e-05 1.024462e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m800-03" name="Hellenic Trench, western segment, M8 to 8.3, km 100 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.787 33.789 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.328 36.065 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.993 34.017 24.57 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.797 36.428 25.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.185 34.227 33.30 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.240 36.766 34.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.379 34.439 40.87 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.688 37.104 41.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.565 34.640 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 21.112 37.419 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004598308 0.0003739016 0.000348595</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m800-04" name="Hellenic Trench, western segment, M8 to 8.3, km 301 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002272553 0.0001845261 0.0001723602</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m800-05" name="Hellenic Trench, western segment, M8 to 8.3, km 482 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.827 33.781 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 23.030 34.009 24.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.219 34.218 33.28</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.410 34.429 40.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.593 34.630 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001999896 0.0001629988 0.0001506058</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m830-01" name="Hellenic Trench, western segment, M8.3 to 8.5, km 0 to 277">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>20.294 34.383 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>20.775 34.831 26.21 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.229 35.249 35.02 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.691 35.667 41.88 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.127 36.057 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001993906 0.00010117</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m830-02" name="Hellenic Trench, western segment, M8.3 to 8.5, km 0 to 551">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>23.875 33.518 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>23.982 33.726 24.19 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.080 33.917 32.37 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>24.180 34.109 40.05 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>24.276 34.294 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003735078 0.0001584189</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m830-03" name="Hellenic Trench, western segment, M8.3 to 8.5, km 311 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.673 34.127 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.107 34.571 25.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.516 34.984 33.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.931 35.396 41.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.323 35.782 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.819145e-05 2.082729e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m830-04" name="Hellenic Trench, western segment, M8.3 to 8.5, km 398 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.660 33.936 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 22.005 34.276 24.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.329 34.591 32.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.655 34.905 40.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.965 35.201 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002270884 0.0001112325</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m850-01" name="Hellenic Trench, western segment, M8.5 to 8.7, km 0 to 364">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>21.270 33.976 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>21.648 34.361 24.46 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.005 34.721 32.62 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.365 35.079 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>22.705 35.414 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001944732 5.077954e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m850-02" name="Hellenic Trench, western segment, M8.5 to 8.7, km 0 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.522148e-05 4.368916e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m850-03" name="Hellenic Trench, western segment, M8.5 to 8.7, km 302 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.563 34.176 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.010 34.626 25.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.432 35.046 34.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.860 35.465 41.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.265 35.857 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001696345 4.606751e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m870-01" name="Hellenic Trench, western segment, M8.7 to 8.8, km 0 to 427">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>22.042 33.901 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.340 34.193 24.11 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.617 34.462 32.82 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>22.897 34.732 40.83 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>23.163 34.987 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.521667e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m870-02" name="Hellenic Trench, western segment, M8.7 to 8.8, km 0 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 19.983 34.782 17.00 19.776 35.114 17.00 19.608 35.400 17.00 19.479 35.657 17.00 19.410 35.822 17.00 19.378 35.903 17.00 19.277 36.227 17.00 19.235 36.386 17.00 19.193 36.550 17.00 19.114 36.820 17.00 19.065 36.900 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.490 35.193 26.86 20.288 35.492 26.95 20.125 35.767 26.87 20.001 36.030 26.80 19.922 36.196 26.55 19.880 36.275 26.31 19.714 36.582 25.03 19.648 36.741 24.54 19.589 36.913 24.15 19.502 37.200 23.56 19.453 37.284 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 20.970 35.577 35.94 20.773 35.845 36.07 20.615 36.108 36.06 20.494 36.377 36.07 20.406 36.544 35.73 20.353 36.621 35.38 20.126 36.912 33.29 20.037 37.072 32.47 19.963 37.251 31.87 19.867 37.553 31.31 19.819 37.641 31.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.457 35.961 42.30 21.265 36.197 42.38 21.111 36.450 42.48 20.995 36.724 42.50 20.897 36.892 42.30 20.833 36.967 42.10 20.543 37.241 40.63 20.429 37.401 39.99 20.339 37.587 39.58 20.235 37.905 39.42 20.187 37.996 39.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.918 36.318 45.00 21.729 36.525 45.00 21.580 36.768 45.00 21.467 37.047 45.00 21.361 37.217 45.00 21.287 37.289 45.00 20.938 37.548 45.00 20.800 37.709 45.00 20.695 37.901 45.00 20.584 38.233 45.00 20.536 38.327 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.111533e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_west_m870-03" name="Hellenic Trench, western segment, M8.7 to 8.8, km 252 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>25.632 32.932 17.00 25.393 32.975 17.00 24.945 33.076 17.00 24.737 33.128 17.00 24.541 33.194 17.00 24.359 33.269 17.00 24.193 33.352 17.00 23.891 33.511 17.00 23.744 33.575 17.00 23.440 33.659 17.00 22.677 33.811 17.00 22.388 33.865 17.00 21.829 33.923 17.00 21.462 33.951 17.00 21.127 33.993 17.00 20.789 34.076 17.00 20.557 34.178 17.00 20.444 34.249 17.00 20.236 34.434 17.00 20.080 34.648 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.539 33.274 24.21 25.338 33.290 23.96 24.948 33.343 23.64 24.762 33.374 23.57 24.584 33.423 23.60 24.419 33.487 23.70 24.267 33.562 23.85 23.996 33.719 24.17 23.865 33.785 24.31 23.594 33.879 24.59 22.892 34.040 24.56 22.635 34.113 24.23 22.157 34.241 24.03 21.826 34.316 24.23 21.516 34.395 24.64 21.208 34.512 25.21 21.005 34.629 25.66 20.907 34.703 25.89 20.724 34.881 26.33 20.580 35.073 26.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.453 33.591 32.44 25.286 33.582 32.06 24.951 33.589 31.56 24.785 33.599 31.45 24.624 33.633 31.48 24.474 33.687 31.61 24.336 33.756 31.82 24.093 33.910 32.34 23.977 33.979 32.59 23.737 34.081 33.02 23.092 34.251 33.34 22.864 34.341 33.06 22.464 34.537 32.68 22.170 34.654 32.46 21.882 34.770 32.74 21.605 34.918 33.46 21.428 35.049 34.13 21.344 35.126 34.49 21.185 35.297 35.22 21.053 35.469 35.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.366 33.909 40.23 25.234 33.874 39.99 24.954 33.836 39.55 24.808 33.824 39.43 24.665 33.843 39.40 24.529 33.886 39.47 24.406 33.949 39.61 24.191 34.102 40.03 24.091 34.174 40.23 23.882 34.286 40.52 23.294 34.464 40.93 23.095 34.571 40.95 22.774 34.832 40.76 22.516 34.992 40.28 22.252 35.144 40.28 22.006 35.324 40.83 21.856 35.469 41.33 21.787 35.548 41.59 21.654 35.713 41.99 21.533 35.865 42.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.283 34.209 45.00 25.185 34.151 45.00 24.957 34.069 45.00 24.830 34.038 45.00 24.703 34.043 45.00 24.582 34.077 45.00 24.472 34.134 45.00 24.285 34.285 45.00 24.200 34.361 45.00 24.021 34.480 45.00 23.488 34.667 45.00 23.317 34.788 45.00 23.068 35.109 45.00 22.843 35.308 45.00 22.602 35.493 45.00 22.385 35.703 45.00 22.262 35.861 45.00 22.206 35.943 45.00 22.097 36.102 45.00 21.987 36.235 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.126513e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m650-01" name="Hellenic Trench, eastern segment, M6.5 to 7, km 642 to 666">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.224 32.883 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.036 33.266 25.01 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.859 33.623 33.58 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>25.680 33.981 40.81 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.510 34.318 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004993405 0.0003947875 0.0003125699 0.0002478556 0.0001968726</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m650-02" name="Hellenic Trench, eastern segment, M6.5 to 7, km 642 to 768">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.849 33.439 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.633 33.658 22.59 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.433 33.858 30.46 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.234 34.057 39.03 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.044 34.246 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003675839 0.0002928573 0.0002336726 0.0001867513 0.0001495184</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m650-03" name="Hellenic Trench, eastern segment, M6.5 to 7, km 752 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0010335 0.000819774 0.0006512038 0.0005181202 0.0004129566</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m650-04" name="Hellenic Trench, eastern segment, M6.5 to 7, km 1014 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.615 35.173 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.409 35.381 23.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.220 35.572 32.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 29.028 35.764 40.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.844 35.947 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>6.333775e-05 5.01295e-05 3.973266e-05 3.154094e-05 2.508074e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m700-01" name="Hellenic Trench, eastern segment, M7 to 7.5, km 642 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>26.754 32.948 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.494 33.329 25.98 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.249 33.684 35.38 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.000 34.043 41.85 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>25.764 34.379 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000182115 0.0001458886 0.0001171646 9.436988e-05 7.625778e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m700-02" name="Hellenic Trench, eastern segment, M7 to 7.5, km 642 to 796">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.120 33.589 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.895 33.814 22.70 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.687 34.020 30.71 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.479 34.224 39.27 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.280 34.418 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001054048 8.420678e-05 6.744759e-05 5.418484e-05 4.367439e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m700-03" name="Hellenic Trench, eastern segment, M7 to 7.5, km 752 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000296146 0.0002370164 0.0001901818 0.0001530525 0.0001235783</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m700-04" name="Hellenic Trench, eastern segment, M7 to 7.5, km 981 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.388 34.918 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.192 35.117 23.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 29.011 35.298 31.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.830 35.480 40.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.655 35.653 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>4.272297e-05 3.419486e-05 2.743757e-05 2.20787e-05 1.782351e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m750-01" name="Hellenic Trench, eastern segment, M7.5 to 8, km 642 to 734">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>27.466 33.227 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.230 33.485 23.78 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.011 33.721 32.87 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>26.791 33.958 41.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>26.579 34.184 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.323903e-05 5.976396e-05 4.890456e-05 4.004964e-05 3.697778e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m750-02" name="Hellenic Trench, eastern segment, M7.5 to 8, km 642 to 853">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.622 33.891 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.379 34.134 23.34 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.154 34.356 32.12 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.928 34.579 40.66 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.712 34.791 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.519839e-05 2.834458e-05 2.281571e-05 1.826288e-05 2.08412e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m750-03" name="Hellenic Trench, eastern segment, M7.5 to 8, km 752 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.743335e-05 5.473566e-05 4.450174e-05 3.612664e-05 3.586141e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m750-04" name="Hellenic Trench, eastern segment, M7.5 to 8, km 913 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.041 34.304 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.807 34.541 23.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.592 34.757 32.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.374 34.973 40.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.165 35.180 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.585001e-05 2.922059e-05 2.387578e-05 1.95115e-05 1.868364e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m800-01" name="Hellenic Trench, eastern segment, M8 to 8.3, km 642 to 803">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.181 33.623 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.952 33.850 22.78 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.742 34.058 30.88 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>27.531 34.265 39.43 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.330 34.462 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.096349e-05 3.581153e-05 1.515555e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m800-02" name="Hellenic Trench, eastern segment, M8 to 8.3, km 642 to 935">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.152 34.508 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.934 34.728 23.27 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.734 34.929 31.79 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.532 35.130 40.26 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>28.339 35.322 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.349889e-06 8.650395e-06 1.403358e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m800-03" name="Hellenic Trench, eastern segment, M8 to 8.3, km 752 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.612651e-07 1.375556e-06 3.855419e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m800-04" name="Hellenic Trench, eastern segment, M8 to 8.3, km 834 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.468 33.783 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.227 34.023 23.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 28.005 34.242 31.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.781 34.462 40.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.567 34.670 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.672415e-05 3.151302e-05 1.276008e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m830-01" name="Hellenic Trench, eastern segment, M8.3 to 8.5, km 642 to 877">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>28.807 34.031 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.563 34.277 23.53 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.337 34.502 32.58 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>28.109 34.728 41.14 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>27.890 34.944 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.176086e-05 4.602168e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m830-02" name="Hellenic Trench, eastern segment, M8.3 to 8.5, km 642 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.563 33.280 17.00 27.439 33.213 17.00 27.303 33.145 17.00 27.152 33.077 17.00 26.984 33.012 17.00 26.796 32.956 17.00 26.587 32.914 17.00 26.362 32.888 17.00 26.124 32.879 17.00 25.632 32.932 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.340 33.517 23.19 27.200 33.476 23.94 27.042 33.445 24.99 26.875 33.414 25.83 26.706 33.376 26.14 26.531 33.336 26.04 26.346 33.302 25.71 26.151 33.277 25.26 25.952 33.258 24.82 25.539 33.274 24.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.134 33.734 31.69 26.978 33.717 33.19 26.799 33.722 35.03 26.617 33.725 36.11 26.446 33.713 36.13 26.282 33.690 35.53 26.118 33.664 34.75 25.953 33.639 33.96 25.790 33.611 33.30 25.453 33.591 32.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 26.926 33.951 40.20 26.754 33.960 41.46 26.551 34.002 42.54 26.352 34.042 42.76 26.180 34.055 42.47 26.028 34.047 41.95 25.887 34.028 41.44 25.752 34.003 41.00 25.627 33.965 40.67 25.366 33.909 40.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.728 34.158 45.00 26.539 34.190 45.00 26.314 34.266 45.00 26.101 34.339 45.00 25.928 34.375 45.00 25.788 34.381 45.00 25.668 34.370 45.00 25.562 34.345 45.00 25.471 34.299 45.00 25.283 34.209 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.415485e-06 2.993703e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hellenic_east_m830-03" name="Hellenic Trench, eastern segment, M8.3 to 8.5, km 748 to 1051">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.951 35.352 17.00 29.852 35.309 17.00 29.664 35.214 17.00 29.510 35.085 17.00 29.331 34.839 17.00 29.233 34.655 17.00 29.034 34.290 17.00 28.911 34.133 17.00 28.771 33.995 17.00 28.446 33.768 17.00 27.987 33.516 17.00 27.786 33.404 17.00 27.678 33.344 17.00 27.636 33.320 17.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.719 35.587 23.58 29.627 35.538 23.69 29.455 35.427 23.89 29.313 35.285 23.79 29.135 35.037 23.35 29.027 34.863 23.18 28.799 34.528 23.41 28.668 34.379 23.57 28.526 34.242 23.52 28.206 34.007 23.12 27.767 33.735 22.53 27.571 33.623 22.61 27.462 33.568 22.80 27.416 33.549 22.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.505 35.804 31.96 29.418 35.749 32.16 29.261 35.621 32.49 29.131 35.468 32.32 28.955 35.218 31.64 28.837 35.053 31.49 28.582 34.745 32.24 28.443 34.603 32.64 28.300 34.467 32.56 27.984 34.226 31.62 27.565 33.935 30.34 27.372 33.823 30.51 27.262 33.773 30.89 27.214 33.759 31.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.289 36.021 39.90 29.208 35.960 40.08 29.066 35.817 40.37 28.947 35.652 40.30 28.775 35.399 39.88 28.647 35.243 39.89 28.363 34.963 40.80 28.216 34.829 41.20 28.072 34.693 41.12 27.761 34.445 40.13 27.363 34.133 38.92 27.174 34.022 39.08 27.061 33.978 39.44 27.011 33.968 39.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.083 36.227 45.00 29.007 36.160 45.00 28.878 36.004 45.00 28.771 35.827 45.00 28.601 35.572 45.00 28.464 35.425 45.00 28.154 35.170 45.00 27.998 35.043 45.00 27.852 34.909 45.00 27.547 34.653 45.00 27.171 34.321 45.00 26.985 34.211 45.00 26.870 34.172 45.00 26.817 34.167 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.892936e-05 4.003553e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
