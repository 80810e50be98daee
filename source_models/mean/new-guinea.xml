<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="New Guinea Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="new-guinea_whole_m650-01" name="New Guinea Trench, whole margin, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.443 -3.077 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.337 -3.398 16.64 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.236 -3.701 26.10 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.140 -3.990 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002582361 0.002036948 0.001608893 0.001272624 0.001008216</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-02" name="New Guinea Trench, whole margin, M6.5 to 7, km 0 to 118">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.811 -2.695 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.673 -3.040 16.30 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.542 -3.364 26.32 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.417 -3.673 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00504863 0.00400522 0.0031819 0.00253159 0.00201744</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-03" name="New Guinea Trench, whole margin, M6.5 to 7, km 100 to 219">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.037 -2.257 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 142.942 -2.794 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.847 -2.660 17.88 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.813 -3.131 16.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.667 -3.040 28.83 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.691 -3.447 26.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.493 -3.408 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.575 -3.749 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.011812 0.009346962 0.007406595 0.005877714 0.004671913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-04" name="New Guinea Trench, whole margin, M6.5 to 7, km 200 to 320">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.205 -1.882 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.183 -2.338 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.016 -2.309 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.006 -2.717 17.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.837 -2.712 27.80 141.311 -2.939 29.29 141.567 -3.021 29.21 141.839 -3.073 28.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.665 -3.098 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.678 -3.417 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01147452 0.00908583 0.007204402 0.005721042 0.004550417</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-05" name="New Guinea Trench, whole margin, M6.5 to 7, km 300 to 420">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.363 -1.587 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.375 -1.951 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.181 -2.032 16.41 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.180 -2.381 17.51</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.010 -2.451 26.59 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 140.996 -2.787 28.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.846 -2.851 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 140.818 -3.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009705281 0.007684503 0.006092942 0.004838185 0.003848018</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-06" name="New Guinea Trench, whole margin, M6.5 to 7, km 400 to 569">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.144 -1.065 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.528 -1.643 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.930 -1.528 18.38 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.347 -2.086 16.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.726 -1.968 29.20 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.176 -2.504 26.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.531 -2.390 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.012 -2.902 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0126866 0.01004604 0.007966161 0.006326276 0.005032073</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-07" name="New Guinea Trench, whole margin, M6.5 to 7, km 550 to 612">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.779 -0.977 8.79 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.296 -1.130 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.557 -1.463 20.39 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.090 -1.580 17.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.345 -1.927 30.49 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 138.895 -2.007 28.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.142 -2.373 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.707 -2.416 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006386709 0.005050938 0.004000038 0.003172445 0.002520094</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-08" name="New Guinea Trench, whole margin, M6.5 to 7, km 590 to 712">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.942 -0.757 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 138.962 -1.011 8.25</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.764 -1.232 19.61 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.740 -1.490 19.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.595 -1.685 29.80 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.529 -1.946 29.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.432 -2.120 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.326 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003903836 0.003095277 0.002457624 0.001954247 0.00155649</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-09" name="New Guinea Trench, whole margin, M6.5 to 7, km 690 to 974">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.656 -0.238 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.134 -0.796 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.530 -0.693 16.73 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 137.945 -1.277 20.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.411 -1.124 26.16 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.765 -1.736 30.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.297 -1.533 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.591 -2.177 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01337239 0.0105866 0.008392792 0.006663461 0.005298971</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-10" name="New Guinea Trench, whole margin, M6.5 to 7, km 950 to 1084">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.806 -0.025 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.851 -0.303 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.785 -0.479 16.14 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.713 -0.761 16.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.766 -0.908 25.38 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.582 -1.195 26.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.748 -1.313 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.458 -1.607 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003731277 0.002954377 0.002342493 0.001860097 0.001479425</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-11" name="New Guinea Trench, whole margin, M6.5 to 7, km 1050 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.062 -0.063 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.004 -0.523 16.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 134.949 -0.957 25.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.897 -1.369 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008098695 0.006413216 0.005085574 0.004038759 0.003212583</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m650-12" name="New Guinea Trench, whole margin, M6.5 to 7, km 1315 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.828 -0.132 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.829 -0.435 17.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.829 -0.722 25.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.830 -0.992 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003393128 0.0002668446 0.0002101252 0.0001656908 0.0001308495</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-01" name="New Guinea Trench, whole margin, M7 to 7.5, km 0 to 71">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.167 -2.929 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.049 -3.258 16.40 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.938 -3.569 26.08 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.833 -3.863 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001680298 0.001341517 0.001073493 0.000861292 0.0006931352</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-02" name="New Guinea Trench, whole margin, M7 to 7.5, km 0 to 146">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.607 -2.554 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.458 -2.900 16.27 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.318 -3.224 26.71 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.184 -3.536 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009681319 0.0007723778 0.0006175857 0.0004950768 0.000398021</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-03" name="New Guinea Trench, whole margin, M7 to 7.5, km 100 to 248">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.809 -2.137 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 142.942 -2.794 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.606 -2.566 18.29 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.813 -3.131 16.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.414 -2.972 29.26 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.691 -3.447 26.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.228 -3.364 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.575 -3.749 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004142151 0.003305573 0.002643984 0.002120378 0.001705587</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-04" name="New Guinea Trench, whole margin, M7 to 7.5, km 200 to 390">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.618 -1.673 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.183 -2.338 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.436 -2.112 16.48 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.006 -2.717 17.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.265 -2.527 26.76 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.839 -3.073 28.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.101 -2.923 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.678 -3.417 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004892136 0.003906089 0.003125973 0.002508305 0.002018801</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-05" name="New Guinea Trench, whole margin, M7 to 7.5, km 340 to 577">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.076 -1.038 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.039 -1.819 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.858 -1.509 18.63 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.853 -2.248 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.650 -1.956 29.47 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.677 -2.652 27.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.451 -2.386 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.509 -3.040 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004872135 0.003888844 0.003111121 0.002495508 0.002007754</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-06" name="New Guinea Trench, whole margin, M7 to 7.5, km 530 to 622">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.702 -0.959 8.98 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.458 -1.203 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.481 -1.448 20.70 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.260 -1.644 17.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.270 -1.915 30.64 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.072 -2.061 28.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.067 -2.364 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.892 -2.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002353033 0.001878696 0.00150342 0.001206295 0.0009708304</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-07" name="New Guinea Trench, whole margin, M7 to 7.5, km 570 to 724">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.841 -0.739 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.132 -1.060 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.669 -1.212 19.34 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 138.917 -1.525 18.42</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.505 -1.662 29.51 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.713 -1.966 29.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.348 -2.094 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.517 -2.390 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001084339 0.0008655801 0.0006925344 0.0005555378 0.0004469758</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-08" name="New Guinea Trench, whole margin, M7 to 7.5, km 670 to 986">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.559 -0.205 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.307 -0.837 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.441 -0.661 16.64 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.106 -1.325 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.329 -1.092 26.05 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.914 -1.790 30.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.224 -1.501 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.729 -2.238 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004253489 0.003395547 0.002716883 0.00217962 0.001753898</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-09" name="New Guinea Trench, whole margin, M7 to 7.5, km 930 to 1106">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.637 -0.033 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.019 -0.358 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.638 -0.481 16.12 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 135.874 -0.820 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.640 -0.903 25.30 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 135.736 -1.257 26.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.642 -1.302 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.605 -1.672 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001226023 0.0009788695 0.0007833422 0.0006285375 0.0005058592</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-10" name="New Guinea Trench, whole margin, M7 to 7.5, km 1030 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.213 -0.096 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.132 -0.556 16.34</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.056 -0.990 25.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002349055 0.001875173 0.001500324 0.001203582 0.0009684497</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m700-11" name="New Guinea Trench, whole margin, M7 to 7.5, km 1281 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.133 -0.185 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.143 -0.484 16.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.152 -0.767 25.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.161 -1.029 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003224197 0.0002572473 0.0002057062 0.0001649143 0.0001326001</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-01" name="New Guinea Trench, whole margin, M7.5 to 8, km 0 to 139">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.659 -2.582 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.511 -2.931 16.30 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.372 -3.258 26.60 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.239 -3.572 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009774324 0.0007947253 0.0006481521 0.0005292651 0.0004309512</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-02" name="New Guinea Trench, whole margin, M7.5 to 8, km 0 to 202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.171 -2.331 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.992 -2.712 17.35 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.825 -3.070 28.22 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.662 -3.416 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000360333 0.0002876406 0.0002300312 0.000184061 0.0001469605</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-03" name="New Guinea Trench, whole margin, M7.5 to 8, km 100 to 446">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.138 -1.505 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 142.942 -2.794 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.955 -1.951 16.46 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.813 -3.131 16.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.781 -2.372 26.64 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.691 -3.447 26.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.616 -2.774 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.575 -3.749 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002839712 0.002301687 0.001871028 0.001522579 0.001235306</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-04" name="New Guinea Trench, whole margin, M7.5 to 8, km 340 to 651">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.471 -0.876 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.039 -1.819 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.257 -1.374 21.01 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.853 -2.248 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.053 -1.849 30.75 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.677 -2.652 27.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.856 -2.306 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.509 -3.040 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001899155 0.001538109 0.001249266 0.001015735 0.0008234248</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-05" name="New Guinea Trench, whole margin, M7.5 to 8, km 540 to 754">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.565 -0.700 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.377 -1.166 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.402 -1.173 18.70 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.175 -1.612 17.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.247 -1.622 28.71 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 138.984 -2.034 28.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.099 -2.052 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.800 -2.439 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006454317 0.0005229814 0.0004249811 0.0003457245 0.0002804487</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-06" name="New Guinea Trench, whole margin, M7.5 to 8, km 640 to 1024">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.262 -0.111 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.563 -0.906 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.176 -0.570 16.38 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.344 -1.405 20.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.094 -1.003 25.73 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.135 -1.881 30.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.016 -1.414 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.934 -2.339 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001324946 0.001073358 0.0008720485 0.0007092415 0.000575104</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-07" name="New Guinea Trench, whole margin, M7.5 to 8, km 900 to 1149">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.286 -0.084 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.273 -0.440 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.320 -0.498 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.121 -0.908 17.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.352 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 135.976 -1.351 26.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.382 -1.258 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.839 -1.772 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004752117 0.0003853349 0.0003133672 0.0002551156 0.0002070712</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-08" name="New Guinea Trench, whole margin, M7.5 to 8, km 1000 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.442 -0.166 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.334 -0.622 16.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.232 -1.053 25.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.135 -1.462 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005495902 0.0004446358 0.0003607408 0.0002929477 0.0002371255</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m750-09" name="New Guinea Trench, whole margin, M7.5 to 8, km 1214 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.728 -0.171 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.763 -0.525 16.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.796 -0.857 25.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.827 -1.170 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002945932 0.0002390399 0.0001945303 0.0001585264 0.0001289088</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-01" name="New Guinea Trench, whole margin, M8 to 8.3, km 0 to 216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.058 -2.268 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.870 -2.668 17.80 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.691 -3.045 28.73 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.519 -3.409 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004398348 0.0005683853 0.0002442763</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-02" name="New Guinea Trench, whole margin, M8 to 8.3, km 0 to 297">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.403 -1.963 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.207 -2.393 17.58 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.022 -2.800 28.38 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.844 -3.191 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003236646 0.0004528627 0.0001726259</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-03" name="New Guinea Trench, whole margin, M8 to 8.3, km 110 to 631">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.635 -0.933 8.99 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.866 -2.746 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.415 -1.427 20.73 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.085 16.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.205 -1.899 30.67 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.003 -2.352 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001156818 0.001574067 0.0006184163</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-04" name="New Guinea Trench, whole margin, M8 to 8.3, km 440 to 698">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.063 -0.779 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.189 -1.528 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.879 -1.258 19.93 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.006 -1.974 16.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.703 -1.714 30.14 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.834 -2.395 26.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.534 -2.153 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.669 -2.797 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000202489 0.0002692444 0.0001118066</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-05" name="New Guinea Trench, whole margin, M8 to 8.3, km 500 to 803">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.124 -0.646 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 139.701 -1.311 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.966 -1.122 17.86 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.509 -1.754 17.08</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.817 -1.574 27.58 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.326 -2.172 27.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.674 -2.005 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.152 -2.573 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002372796 0.0003234221 0.0001275855</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-06" name="New Guinea Trench, whole margin, M8 to 8.3, km 600 to 1060">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.991 -0.047 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.875 -0.995 8.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.943 -0.507 16.29 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.652 -1.479 19.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.898 -0.942 25.58 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.439 -1.940 30.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.855 -1.353 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.234 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004092 0.0005584058 0.000218264</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-07" name="New Guinea Trench, whole margin, M8 to 8.3, km 840 to 1192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.923 -0.151 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.792 -0.588 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.962 -0.526 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.634 -1.064 17.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.999 -0.879 25.33 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.486 -1.514 26.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.034 -1.211 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.344 -1.944 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002164146 0.0002893512 0.0001188846</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-08" name="New Guinea Trench, whole margin, M8 to 8.3, km 950 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.851 -0.303 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.713 -0.761 16.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.582 -1.195 26.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.458 -1.607 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.175381e-05 0.0001125093 3.251575e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m800-09" name="New Guinea Trench, whole margin, M8 to 8.3, km 1128 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.461 -0.053 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.483 -0.485 16.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.502 -0.893 25.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.521 -1.278 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002053858 0.0002638251 0.0001160527</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-01" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 0 to 292">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.439 -1.978 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.242 -2.409 17.67 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.056 -2.816 28.49 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.876 -3.209 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001310041 0.0001071123</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-02" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 0 to 644">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.536 -0.897 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.319 -1.396 20.86 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.111 -1.872 30.72 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.911 -2.330 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001378166 0.0001120093</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-03" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 370 to 741">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.688 -0.716 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.785 -1.728 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.522 -1.188 18.98 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.603 -2.161 16.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.363 -1.637 29.07 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.431 -2.570 26.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.212 -2.067 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.266 -2.962 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.88471e-05 7.258707e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-04" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 460 to 853">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.679 -0.557 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.026 -1.456 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.522 -1.031 17.34 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.840 -1.901 16.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.374 -1.480 26.89 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.665 -2.321 26.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.233 -1.908 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.497 -2.722 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.109519e-06 2.535935e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-05" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 570 to 1046">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.095 -0.070 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.132 -1.060 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.032 -0.530 16.31 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 138.917 -1.525 18.42</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.972 -0.964 25.63 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.713 -1.966 29.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.915 -1.376 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.517 -2.390 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.417795e-05 5.234841e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-06" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 750 to 1205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.809 -0.165 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.603 -0.705 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.846 -0.528 16.11 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.439 -1.178 18.78</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.881 -0.868 25.39 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.283 -1.626 28.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.915 -1.189 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.133 -2.057 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.572544e-05 2.089365e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-07" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 880 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.445 -0.492 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.289 -0.963 17.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.142 -1.409 26.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.002 -1.833 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.059113e-06 8.637069e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m830-08" name="New Guinea Trench, whole margin, M8.3 to 8.5, km 1000 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.447 -0.167 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.339 -0.624 16.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.236 -1.055 25.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.139 -1.463 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.448099e-05 4.448749e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-01" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 0 to 432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.259 -1.552 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.077 -1.997 16.40 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.905 -2.418 26.55 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.740 -2.819 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001657209 0.0001541791</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-02" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 0 to 708">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.979 -0.763 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.800 -1.240 19.70 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.629 -1.694 29.91 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.464 -2.130 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.002404e-06 5.38644e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-03" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 340 to 859">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.627 -0.542 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.039 -1.819 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.471 -1.016 17.31 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.853 -2.248 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.323 -1.464 26.85 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.677 -2.652 27.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.182 -1.891 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.509 -3.040 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.20483e-05 7.704187e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-04" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 490 to 1014">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.341 -0.135 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 139.783 -1.347 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.245 -0.593 16.45 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.592 -1.790 16.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.154 -1.025 25.82 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.411 -2.209 27.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.068 -1.435 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.238 -2.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.872522e-05 1.738895e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-05" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 630 to 1212">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.746 -0.170 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.639 -0.935 8.99</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.781 -0.525 16.10 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.419 -1.428 20.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.815 -0.859 25.42 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.209 -1.900 30.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.846 -1.174 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.007 -2.353 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.46904e-06 2.304578e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-06" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 800 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.149 -0.650 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.991 -1.127 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.842 -1.579 27.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.699 -2.010 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.0654e-06 9.931476e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m850-07" name="New Guinea Trench, whole margin, M8.5 to 8.7, km 857 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.644 -0.547 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.487 -1.021 17.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.339 -1.469 26.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.198 -1.897 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.845245e-05 5.49214e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m870-01" name="New Guinea Trench, whole margin, M8.7 to 8.9, km 0 to 636">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.596 -0.918 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.376 -1.415 20.75 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.166 -1.889 30.69 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.965 -2.345 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002358152 7.156573e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m870-02" name="New Guinea Trench, whole margin, M8.7 to 8.9, km 0 to 801">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.143 -0.649 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.985 -1.126 17.89 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.835 -1.578 27.61 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.692 -2.009 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.941655e-06 1.699649e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m870-03" name="New Guinea Trench, whole margin, M8.7 to 8.9, km 290 to 994">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.493 -0.183 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.459 -1.985 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.380 -0.639 16.58 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.261 -2.417 17.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.274 -1.070 25.98 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.074 -2.825 28.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.173 -1.478 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 140.894 -3.218 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.630761e-05 1.000902e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m870-04" name="New Guinea Trench, whole margin, M8.7 to 8.9, km 480 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 139.864 -1.383 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.675 -1.827 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.495 -2.246 27.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.324 -2.647 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.506167e-05 1.76194e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m870-05" name="New Guinea Trench, whole margin, M8.7 to 8.9, km 652 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.469 -0.876 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.256 -1.373 21.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.051 -1.849 30.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.855 -2.305 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.181942e-05 2.587594e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m890-01" name="New Guinea Trench, whole margin, M8.9 to 9.1, km 0 to 958">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.789 -0.282 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.655 -0.740 16.83 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.527 -1.172 26.28 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.406 -1.583 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.442078e-05 1.176787e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m890-02" name="New Guinea Trench, whole margin, M8.9 to 9.1, km 0 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>5.044484e-07 4.117635e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m890-03" name="New Guinea Trench, whole margin, M8.9 to 9.1, km 330 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.128 -1.853 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.940 -2.281 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.763 -2.684 27.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.593 -3.071 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.242344e-07 1.013277e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m910-01" name="New Guinea Trench, whole margin, M9.1 to 9.2, km 0 to 1264">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.282 -0.199 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.297 -0.495 16.68 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.312 -0.775 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.325 -1.033 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>9.486444e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m910-02" name="New Guinea Trench, whole margin, M9.1 to 9.2, km 0 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>3.635754e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m910-03" name="New Guinea Trench, whole margin, M9.1 to 9.2, km 77 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.115 -2.901 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 142.995 -3.232 16.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 142.882 -3.543 26.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 142.775 -3.840 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>6.507219e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_whole_m920-01" name="New Guinea Trench, whole margin, M9.2 to 9.4, km 0 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.079087e-05 1.126095e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-01" name="New Guinea Trench, east, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.443 -3.076 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.336 -3.398 16.64 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.236 -3.701 26.10 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.140 -3.989 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004248206 0.003379497 0.00269449 0.002153792 0.001726389</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-02" name="New Guinea Trench, east, M6.5 to 7, km 0 to 128">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.743 -2.632 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.597 -2.984 16.34 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.461 -3.314 26.44 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.330 -3.630 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007770649 0.006200846 0.004958686 0.003974781 0.003194393</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-03" name="New Guinea Trench, east, M6.5 to 7, km 110 to 239">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.878 -2.172 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.677 -2.595 18.25 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.487 -2.996 29.23 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.304 -3.382 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02079098 0.01656405 0.01322547 0.01058585 0.008495948</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-04" name="New Guinea Trench, east, M6.5 to 7, km 220 to 370">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.787 -1.728 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.030 -2.253 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.605 -2.162 16.57 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 141.839 -2.657 17.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.433 -2.571 26.98 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.658 -3.039 28.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.269 -2.962 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.483 -3.407 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01988831 0.01585269 0.01266323 0.01013995 0.008140969</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-05" name="New Guinea Trench, east, M6.5 to 7, km 350 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.876 -1.389 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 140.957 -1.788 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.687 -1.833 16.83 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.773 -2.218 16.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.508 -2.252 27.18 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.599 -2.623 27.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.337 -2.653 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.432 -3.011 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01647869 0.01313096 0.01048657 0.008395632 0.006739998</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-06" name="New Guinea Trench, east, M6.5 to 7, km 460 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.029 -1.457 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.843 -1.902 16.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.668 -2.322 26.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.500 -2.724 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01107737 0.008836225 0.007063375 0.005659525 0.004546374</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m650-07" name="New Guinea Trench, east, M6.5 to 7, km 564 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.187 -1.082 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 138.976 -1.541 18.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.775 -1.975 29.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.582 -2.393 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007338124 0.005840481 0.004658918 0.00372579 0.002987824</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m700-01" name="New Guinea Trench, east, M7 to 7.5, km 0 to 71">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.166 -2.928 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.048 -3.258 16.40 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.937 -3.568 26.08 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.832 -3.863 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001991095 0.00161057 0.001304823 0.001056291 0.0008506919</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m700-02" name="New Guinea Trench, east, M7 to 7.5, km 0 to 156">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.526 -2.514 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.375 -2.858 16.27 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.233 -3.180 26.80 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.097 -3.488 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002889628 0.00232711 0.001875651 0.001508448 0.001203884</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m700-03" name="New Guinea Trench, east, M7 to 7.5, km 110 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.621 -1.674 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.439 -2.113 16.48 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.268 -2.528 26.76 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.104 -2.924 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01334004 0.01076534 0.008698215 0.007018069 0.0056273</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m700-04" name="New Guinea Trench, east, M7 to 7.5, km 340 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.041 -1.820 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.855 -2.249 16.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.679 -2.653 27.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.511 -3.041 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007870593 0.006347888 0.005125191 0.004130592 0.003305933</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m700-05" name="New Guinea Trench, east, M7 to 7.5, km 528 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.473 -1.210 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.276 -1.650 17.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.089 -2.067 28.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.909 -2.467 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0027525 0.002223377 0.001798627 0.001453756 0.00116891</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m750-01" name="New Guinea Trench, east, M7.5 to 8, km 0 to 139">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.657 -2.580 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.509 -2.929 16.30 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.370 -3.257 26.61 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.236 -3.570 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001484639 0.0007668384 0.0006270255 0.0005134076 0.0004190729</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m750-02" name="New Guinea Trench, east, M7.5 to 8, km 0 to 212">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.089 -2.286 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.903 -2.680 17.67 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.728 -3.052 28.59 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.559 -3.411 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002061677 0.0001986704 0.0001583762 0.0001263479 0.0001005911</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m750-03" name="New Guinea Trench, east, M7.5 to 8, km 110 to 446">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.141 -1.507 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.957 -1.952 16.46 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.784 -2.373 26.63 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.618 -2.775 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.007225732 0.00235924 0.001924147 0.00157142 0.001279525</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m750-04" name="New Guinea Trench, east, M7.5 to 8, km 340 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.041 -1.820 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 140.855 -2.249 16.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.679 -2.653 27.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.511 -3.041 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00216094 0.0001199797 9.52013e-05 7.559475e-05 5.981763e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m750-05" name="New Guinea Trench, east, M7.5 to 8, km 458 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.041 -1.462 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 139.855 -1.907 16.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.680 -2.328 26.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.512 -2.729 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002631306 0.001230984 0.001005233 0.0008220257 0.0006702823</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m800-01" name="New Guinea Trench, east, M8 to 8.3, km 0 to 217">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.053 -2.266 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.864 -2.666 17.81 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.686 -3.044 28.75 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.513 -3.409 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003389764 0.0004281503 0.0002787631</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m800-02" name="New Guinea Trench, east, M8 to 8.3, km 0 to 297">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.401 -1.962 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.205 -2.392 17.57 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.020 -2.799 28.37 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.842 -3.190 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004282774 0.0005224998 0.0003463417</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m800-03" name="New Guinea Trench, east, M8 to 8.3, km 110 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0008319129 0.00104869 0.0006833455</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m800-04" name="New Guinea Trench, east, M8 to 8.3, km 379 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.705 -1.702 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.524 -2.138 16.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.352 -2.550 26.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.188 -2.943 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004360534 0.0005376192 0.0003541613</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m830-01" name="New Guinea Trench, east, M8.3 to 8.5, km 0 to 292">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.439 -1.978 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.242 -2.409 17.67 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.056 -2.816 28.49 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.876 -3.209 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.546806e-05 5.357803e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m830-02" name="New Guinea Trench, east, M8.3 to 8.5, km 0 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.950999e-06 4.855277e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m830-03" name="New Guinea Trench, east, M8.3 to 8.5, km 304 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.346 -1.940 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.152 -2.369 17.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 140.969 -2.775 28.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 140.792 -3.164 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.981507e-05 4.890489e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m850-01" name="New Guinea Trench, east, M8.5 to 8.7, km 0 to 432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.259 -1.552 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.077 -1.997 16.40 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.905 -2.418 26.55 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.740 -2.819 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.199729e-05 4.225659e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m850-02" name="New Guinea Trench, east, M8.5 to 8.7, km 0 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.264403e-06 2.64748e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m850-03" name="New Guinea Trench, east, M8.5 to 8.7, km 209 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.111 -2.298 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 141.927 -2.688 17.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.754 -3.057 28.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.586 -3.413 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.245761e-05 2.623273e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m870-01" name="New Guinea Trench, east, M8.7 to 8.8, km 0 to 523">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.519 -1.230 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.322 -1.671 17.34 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.136 -2.088 27.91 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.957 -2.488 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.773452e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m870-02" name="New Guinea Trench, east, M8.7 to 8.8, km 0 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.310529e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m870-03" name="New Guinea Trench, east, M8.7 to 8.8, km 109 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.878 -2.753 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.745 -3.092 16.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.619 -3.411 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.500 -3.714 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.650788e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_east_m880-01" name="New Guinea Trench, east, M8.8 to 8.9, km 0 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.879 -0.995 8.48 139.053 -1.029 8.00 139.218 -1.095 8.00 139.461 -1.204 8.00 140.192 -1.529 8.00 140.531 -1.644 8.00 140.872 -1.756 8.00 141.209 -1.884 8.00 141.712 -2.089 8.00 141.953 -2.210 8.00 142.261 -2.382 8.00 142.495 -2.501 8.00 142.575 -2.536 8.00 142.729 -2.620 8.00 142.867 -2.746 8.00 143.095 -2.890 8.00 143.491 -3.102 8.00 143.738 -3.215 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.656 -1.480 19.89 138.833 -1.502 18.71 139.009 -1.550 18.11 139.263 -1.645 17.42 140.009 -1.975 16.39 140.350 -2.087 16.43 140.690 -2.187 16.62 141.020 -2.311 17.09 141.506 -2.525 18.35 141.755 -2.627 18.21 142.092 -2.747 17.00 142.343 -2.844 16.29 142.426 -2.881 16.25 142.583 -2.973 16.35 142.733 -3.086 16.26 142.974 -3.222 16.34 143.386 -3.422 16.68 143.637 -3.531 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.443 -1.941 30.25 138.624 -1.952 29.56 138.810 -1.981 28.91 139.076 -2.062 28.03 139.837 -2.397 26.53 140.179 -2.504 26.65 140.518 -2.593 27.09 140.841 -2.713 27.81 141.311 -2.939 29.29 141.567 -3.021 29.21 141.932 -3.091 27.81 142.201 -3.165 26.81 142.285 -3.204 26.77 142.445 -3.304 26.46 142.607 -3.404 26.22 142.860 -3.534 26.07 143.287 -3.724 26.11 143.542 -3.830 26.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>138.238 -2.384 35.00 138.424 -2.384 35.00 138.619 -2.395 35.00 138.896 -2.462 35.00 139.672 -2.798 35.00 140.015 -2.903 35.00 140.354 -2.982 35.00 140.669 -3.100 35.00 141.122 -3.337 35.00 141.385 -3.402 35.00 141.778 -3.422 35.00 142.064 -3.473 35.00 142.150 -3.513 35.00 142.313 -3.621 35.00 142.487 -3.708 35.00 142.752 -3.830 35.00 143.193 -4.011 35.00 143.451 -4.113 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.992</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>0.0001100063</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-01" name="New Guinea Trench, west, M6.5 to 7, km 600 to 642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.549 -0.901 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.331 -1.400 20.82 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.123 -1.877 30.71 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.922 -2.334 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001375552 0.00108574 0.0008581552 0.0006792747 0.0005385544</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-02" name="New Guinea Trench, west, M6.5 to 7, km 600 to 722">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.859 -0.742 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.686 -1.216 19.39 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.521 -1.666 29.56 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.363 -2.098 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005139101 0.004078806 0.003241941 0.002580773 0.00205793</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-03" name="New Guinea Trench, west, M6.5 to 7, km 700 to 974">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.659 -0.238 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.532 -0.694 16.73 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.413 -1.125 26.16 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.299 -1.534 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01476543 0.01170488 0.009292009 0.007387913 0.005883932</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-04" name="New Guinea Trench, west, M6.5 to 7, km 950 to 1084">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.807 -0.025 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.853 -0.303 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.787 -0.479 16.14 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.715 -0.762 16.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.767 -0.908 25.38 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.584 -1.196 26.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.749 -1.313 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.460 -1.608 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004293353 0.003404313 0.002703245 0.002149869 0.001712668</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-05" name="New Guinea Trench, west, M6.5 to 7, km 1050 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.064 -0.063 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.005 -0.523 16.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 134.950 -0.958 25.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.897 -1.369 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009413564 0.007464315 0.005927181 0.004713854 0.003755242</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m650-06" name="New Guinea Trench, west, M6.5 to 7, km 1315 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.828 -0.132 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.829 -0.435 17.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.829 -0.722 25.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.830 -0.992 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003665475 0.0002885833 0.0002275041 0.000179609 0.0001420189</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m700-01" name="New Guinea Trench, west, M7 to 7.5, km 600 to 682">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.208 -0.814 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.014 -1.298 20.32 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.828 -1.759 30.42 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.650 -2.203 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008238033 0.0006591411 0.0005286929 0.0004252744 0.0003432052</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m700-02" name="New Guinea Trench, west, M7 to 7.5, km 600 to 986">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.562 -0.206 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.443 -0.662 16.64 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.332 -1.093 26.05 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.226 -1.502 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005827399 0.004659656 0.003735168 0.003002708 0.002421806</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m700-03" name="New Guinea Trench, west, M7 to 7.5, km 930 to 1105">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.638 -0.033 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.021 -0.359 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.640 -0.481 16.12 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 135.876 -0.821 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.641 -0.903 25.30 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 135.738 -1.258 26.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.643 -1.302 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.607 -1.673 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001486638 0.001189054 0.0009534063 0.0007666638 0.000618529</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m700-04" name="New Guinea Trench, west, M7 to 7.5, km 1030 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002748477 0.002197819 0.001761854 0.001416431 0.001142472</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m700-05" name="New Guinea Trench, west, M7 to 7.5, km 1281 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.133 -0.185 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.143 -0.484 16.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.152 -0.767 25.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.161 -1.029 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003572263 0.0002855248 0.0002287615 0.0001837908 0.0001481282</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m750-01" name="New Guinea Trench, west, M7.5 to 8, km 600 to 758">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.533 -0.696 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.371 -1.169 18.62 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.217 -1.618 28.61 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.070 -2.048 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005521067 0.0004491748 0.0003664635 0.0002991509 0.000243171</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m750-02" name="New Guinea Trench, west, M7.5 to 8, km 600 to 1024">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.265 -0.112 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.178 -0.571 16.39 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.096 -1.004 25.73 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.018 -1.415 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001648339 0.001338321 0.001089479 0.000887033 0.0007185458</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m750-03" name="New Guinea Trench, west, M7.5 to 8, km 900 to 1149">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.288 -0.083 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.276 -0.441 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.321 -0.498 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.123 -0.909 17.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.353 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 135.979 -1.352 26.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.383 -1.258 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.841 -1.773 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005809688 0.0004722629 0.0003849443 0.0003138709 0.0002547086</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m750-04" name="New Guinea Trench, west, M7.5 to 8, km 1000 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006800997 0.0005518732 0.0004489845 0.0003652835 0.0002955984</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m750-05" name="New Guinea Trench, west, M7.5 to 8, km 1214 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.728 -0.171 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.763 -0.525 16.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.796 -0.857 25.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.827 -1.170 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003221757 0.0002621036 0.0002138412 0.0001746061 0.0001420573</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m800-01" name="New Guinea Trench, west, M8 to 8.3, km 600 to 837">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.824 -0.594 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.667 -1.070 17.45 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.518 -1.521 27.04 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.376 -1.950 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003724019 0.0005930034 7.757627e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m800-02" name="New Guinea Trench, west, M8 to 8.3, km 600 to 1059">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.994 -0.048 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.946 -0.508 16.29 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.900 -0.943 25.58 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.857 -1.354 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002953679 0.0005166305 3.392088e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m800-03" name="New Guinea Trench, west, M8 to 8.3, km 840 to 1192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.925 -0.151 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.964 -0.526 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.001 -0.879 25.33 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.036 -1.211 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003623822 0.0006050386 5.878205e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m800-04" name="New Guinea Trench, west, M8 to 8.3, km 950 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.853 -0.303 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.715 -0.762 16.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.584 -1.196 26.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.460 -1.608 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.453853e-06 1.56418e-05 1.444378e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m800-05" name="New Guinea Trench, west, M8 to 8.3, km 1128 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.461 -0.053 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.483 -0.485 16.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.502 -0.893 25.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.521 -1.278 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002830202 0.0004629766 5.195023e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m830-01" name="New Guinea Trench, west, M8.3 to 8.5, km 600 to 911">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.181 -0.410 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.031 -0.876 17.06 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.889 -1.317 26.54 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.754 -1.736 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.289927e-05 7.439812e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m830-02" name="New Guinea Trench, west, M8.3 to 8.5, km 600 to 1117">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.546 -0.043 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.558 -0.483 16.12 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.569 -0.898 25.29 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.580 -1.290 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.311405e-06 5.018444e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m830-03" name="New Guinea Trench, west, M8.3 to 8.5, km 800 to 1268">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.251 -0.199 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.266 -0.496 16.73 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.279 -0.776 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.291 -1.034 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.597827e-05 2.059065e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m830-04" name="New Guinea Trench, west, M8.3 to 8.5, km 950 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.853 -0.303 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.715 -0.762 16.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.584 -1.196 26.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.460 -1.608 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.041914e-07 5.633211e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m830-05" name="New Guinea Trench, west, M8.3 to 8.5, km 1000 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.447 -0.167 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.339 -0.624 16.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.236 -1.055 25.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.139 -1.463 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.57033e-05 4.468666e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m850-01" name="New Guinea Trench, west, M8.5 to 8.7, km 600 to 1018">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.307 -0.125 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.215 -0.583 16.42 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.128 -1.016 25.78 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.045 -1.426 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001347269 2.143569e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m850-02" name="New Guinea Trench, west, M8.5 to 8.7, km 600 to 1212">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.749 -0.169 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.784 -0.526 16.10 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.818 -0.860 25.42 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.849 -1.175 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.702918e-06 9.311331e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m850-03" name="New Guinea Trench, west, M8.5 to 8.7, km 800 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.521877e-06 3.877825e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m850-04" name="New Guinea Trench, west, M8.5 to 8.7, km 857 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.644 -0.547 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.487 -1.021 17.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.339 -1.469 26.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.198 -1.897 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>9.662717e-05 1.458404e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m870-01" name="New Guinea Trench, west, M8.7 to 8.9, km 600 to 1274">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.197 -0.195 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.209 -0.493 16.81 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.221 -0.774 25.54 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.231 -1.033 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.816134e-06 3.056771e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m870-02" name="New Guinea Trench, west, M8.7 to 8.9, km 600 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>8.483638e-06 6.795785e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m870-03" name="New Guinea Trench, west, M8.7 to 8.9, km 652 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.469 -0.876 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.256 -1.373 21.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.051 -1.849 30.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.855 -2.305 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.725107e-07 1.38148e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-guinea_west_m890-01" name="New Guinea Trench, west, M8.9 to 9.1, km 600 to 1351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.513 -0.069 9.00 132.958 -0.157 9.00 133.227 -0.200 9.00 133.318 -0.199 9.00 133.496 -0.177 9.00 133.675 -0.174 9.00 133.851 -0.162 9.00 134.024 -0.136 9.00 134.277 -0.085 9.00 134.441 -0.055 9.00 134.679 -0.028 9.00 134.835 -0.025 9.00 134.913 -0.030 9.00 135.214 -0.096 9.00 135.444 -0.166 9.00 135.686 -0.248 9.00 135.937 -0.331 9.00 136.361 -0.468 9.00 136.794 -0.589 9.00 137.152 -0.651 9.00 137.516 -0.694 9.00 137.786 -0.729 9.00 138.051 -0.776 9.00 138.398 -0.859 9.00 138.484 -0.880 9.00 138.567 -0.907 9.00 138.719 -0.966 8.98 138.879 -0.995 8.48</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.508 -0.372 17.66 132.961 -0.461 17.16 133.241 -0.497 16.76 133.334 -0.494 16.63 133.522 -0.503 16.19 133.708 -0.523 16.09 133.890 -0.529 16.12 134.065 -0.522 16.12 134.311 -0.499 16.13 134.464 -0.486 16.13 134.676 -0.479 16.12 134.811 -0.479 16.14 134.877 -0.490 16.27 135.133 -0.556 16.34 135.336 -0.623 16.54 135.557 -0.703 16.75 135.793 -0.791 16.94 136.206 -0.938 17.15 136.637 -1.065 17.41 136.995 -1.127 17.90 137.354 -1.167 18.59 137.617 -1.201 19.20 137.868 -1.255 19.89 138.190 -1.350 20.84 138.269 -1.378 21.04 138.348 -1.406 20.76 138.498 -1.453 20.70 138.656 -1.480 19.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.503 -0.660 26.17 132.965 -0.748 25.80 133.253 -0.777 25.51 133.350 -0.773 25.51 133.546 -0.808 25.55 133.739 -0.849 25.46 133.926 -0.874 25.37 134.103 -0.885 25.28 134.344 -0.889 25.25 134.486 -0.892 25.27 134.674 -0.905 25.31 134.788 -0.909 25.40 134.843 -0.925 25.55 135.057 -0.990 25.68 135.233 -1.053 25.93 135.436 -1.134 26.19 135.658 -1.226 26.41 136.059 -1.383 26.64 136.488 -1.515 26.99 136.845 -1.579 27.63 137.201 -1.616 28.56 137.456 -1.649 29.35 137.693 -1.710 30.12 137.992 -1.819 30.79 138.064 -1.855 30.74 138.138 -1.882 30.70 138.287 -1.919 30.63 138.443 -1.941 30.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.498 -0.930 35.00 132.968 -1.017 35.00 133.265 -1.035 35.00 133.365 -1.031 35.00 133.569 -1.096 35.00 133.769 -1.157 35.00 133.960 -1.200 35.00 134.139 -1.227 35.00 134.374 -1.257 35.00 134.507 -1.276 35.00 134.671 -1.307 35.00 134.766 -1.314 35.00 134.811 -1.336 35.00 134.984 -1.401 35.00 135.136 -1.462 35.00 135.320 -1.543 35.00 135.529 -1.640 35.00 135.919 -1.806 35.00 136.346 -1.945 35.00 136.702 -2.011 35.00 137.054 -2.046 35.00 137.301 -2.079 35.00 137.525 -2.148 35.00 137.802 -2.270 35.00 137.866 -2.313 35.00 137.937 -2.340 35.00 138.084 -2.367 35.00 138.238 -2.384 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.542976e-05 5.203304e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
