<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Marianas: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="marianas_marianas_m650-01" name="Marianas, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.689 11.883 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.592 12.083 17.51 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.502 12.268 24.61 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.422 12.431 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001736773 0.001344101 0.001043072 0.0008111978 0.0006313022</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-02" name="Marianas, M6.5 to 7, km 0 to 242">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.323 12.710 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.199 12.895 17.48 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.085 13.064 24.69 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.984 13.214 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008694903 0.006763176 0.005276102 0.00412432 0.003223748</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-03" name="Marianas, M6.5 to 7, km 220 to 475">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.775 14.016 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.586 14.119 18.38 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.411 14.214 25.85 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.252 14.300 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01219933 0.009479326 0.007387258 0.005768704 0.004505103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-04" name="Marianas, M6.5 to 7, km 449 to 1022">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.422 18.611 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.654 13.841 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.199 18.574 18.50 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.469 13.960 18.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.992 18.540 25.89 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.299 14.070 25.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.803 18.508 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.143 14.170 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03648493 0.02835579 0.02210231 0.01726321 0.01348421</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-05" name="Marianas, M6.5 to 7, km 999 to 1335">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.356 21.095 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.145 20.985 17.83 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.950 20.884 25.14 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.774 20.792 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01585794 0.01232478 0.009606783 0.007503488 0.005860947</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-06" name="Marianas, M6.5 to 7, km 1308 to 1444">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.853 21.808 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.445 20.899 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.685 21.651 17.87 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.230 20.802 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.530 21.506 25.27 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.031 20.713 25.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.390 21.376 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.853 20.632 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003856881 0.002998349 0.002337778 0.001826483 0.001427058</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-07" name="Marianas, M6.5 to 7, km 1418 to 1566">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.989 22.518 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 145.995 21.649 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.833 22.351 17.74 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.815 21.500 17.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.690 22.196 24.95 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.648 21.363 25.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.563 22.059 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.499 21.238 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003262755 0.002536058 0.00197692 0.00154417 0.00120618</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-08" name="Marianas, M6.5 to 7, km 1548 to 1735">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.776 23.596 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.608 23.453 17.87 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.454 23.321 25.10 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.317 23.204 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004964191 0.003862554 0.003014335 0.002357173 0.001843078</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-09" name="Marianas, M6.5 to 7, km 1717 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 143.893 23.478 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 143.731 23.334 17.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.582 23.202 25.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.450 23.084 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002776293 0.002155057 0.001677516 0.001308422 0.001020768</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m650-10" name="Marianas, M6.5 to 7, km 1782 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.462 23.935 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.282 23.799 17.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.117 23.673 24.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 142.971 23.562 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0009624896 0.0007463423 0.0005804295 0.0004523869 0.0003527402</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-01" name="Marianas, M7 to 7.5, km 0 to 73">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.997 12.006 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.897 12.207 17.52 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.806 12.393 24.63 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.724 12.557 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008126452 0.000721762 0.0004493617 0.0003526596 0.0002776667</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-02" name="Marianas, M7 to 7.5, km 0 to 264">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.472 12.821 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.344 13.002 17.51 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.225 13.168 24.75 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.120 13.315 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002206647 0.002679949 0.0008151476 0.0006375714 0.000500523</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-03" name="Marianas, M7 to 7.5, km 210 to 500">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.876 14.193 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 145.092 12.548 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.685 14.283 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.976 12.739 17.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.509 14.365 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.868 12.915 24.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.348 14.440 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.773 13.071 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003618581 0.004018827 0.001546158 0.001210489 0.0009509998</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-04" name="Marianas, M7 to 7.5, km 439 to 1044">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.336 18.783 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.606 13.776 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.120 18.739 18.38 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.424 13.902 18.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.921 18.699 25.78 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.255 14.018 25.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.740 18.662 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.101 14.123 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01048444 0.01180228 0.004393856 0.003440028 0.002702748</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-05" name="Marianas, M7 to 7.5, km 989 to 1350">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.302 21.200 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.515 18.340 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.094 21.083 17.82 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.285 18.315 18.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.903 20.974 25.13 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.072 18.292 26.09</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.730 20.876 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.876 18.270 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004411786 0.004957071 0.001854035 0.001451574 0.001140475</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-06" name="Marianas, M7 to 7.5, km 1288 to 1458">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.763 21.898 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.504 20.744 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.600 21.738 17.89 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.289 20.655 17.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.450 21.590 25.28 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.090 20.572 25.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.315 21.457 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.912 20.498 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001128448 0.001275784 0.0004702727 0.000368277 0.0002894277</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-07" name="Marianas, M7 to 7.5, km 1398 to 1594">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.781 22.685 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.097 21.523 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.627 22.523 17.78 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 145.907 21.382 17.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.485 22.373 25.01 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.732 21.251 25.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.359 22.240 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.575 21.133 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001082562 0.001234828 0.0004441686 0.0003475594 0.0002729143</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-08" name="Marianas, M7 to 7.5, km 1548 to 1751">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.665 23.713 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.491 23.571 17.82 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.331 23.441 25.01 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.189 23.325 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001278829 0.001460691 0.0005249849 0.0004111167 0.0003230982</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-09" name="Marianas, M7 to 7.5, km 1707 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 143.963 23.411 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 143.804 23.266 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.658 23.134 25.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.528 23.016 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003965549 0.0005633768 0.0001007491 7.85791e-05 6.156194e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m700-10" name="Marianas, M7 to 7.5, km 1749 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.680 23.697 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.507 23.555 17.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.348 23.424 25.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.206 23.308 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000692533 0.0006093664 0.0003853866 0.0003022852 0.0002378608</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-01" name="Marianas, M7.5 to 8, km 0 to 178">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.854 12.403 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.744 12.602 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.642 12.786 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.551 12.949 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002983265 0.0002387572 0.0001920623 0.0001552573 0.000125937</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-02" name="Marianas, M7.5 to 8, km 0 to 512">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.921 14.291 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.730 14.376 18.53 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.553 14.454 26.01 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.392 14.525 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008760108 0.0006912293 0.0005477837 0.0004358305 0.0003476085</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-03" name="Marianas, M7.5 to 8, km 379 to 802">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.617 16.710 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.379 16.728 18.35 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.160 16.745 25.85 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.958 16.760 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001351006 0.001071145 0.0008532012 0.0006825557 0.0005476022</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-04" name="Marianas, M7.5 to 8, km 689 to 1079">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.207 19.057 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.397 15.745 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.999 19.005 18.22 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.179 15.788 18.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.808 18.956 25.61 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.978 15.827 25.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.637 18.913 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.794 15.863 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009624357 0.0007618328 0.0006057748 0.000483717 0.0003873092</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-05" name="Marianas, M7.5 to 8, km 959 to 1376">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.198 21.382 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.999 21.251 17.81 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.814 21.130 25.13 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.649 21.021 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008776184 0.00069504 0.0005529593 0.0004417965 0.0003539595</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-06" name="Marianas, M7.5 to 8, km 1248 to 1487">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.578 22.069 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.625 20.422 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.422 21.904 17.88 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.413 20.343 17.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.279 21.751 25.24 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.218 20.270 25.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.150 21.614 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.044 20.205 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003155007 0.0002507148 0.0002001864 0.0001605617 0.0001291691</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-07" name="Marianas, M7.5 to 8, km 1358 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.272 21.259 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.066 21.137 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 145.876 21.024 25.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.706 20.923 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003484577 0.0002736739 0.0002157916 0.0001707504 0.000135367</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m750-08" name="Marianas, M7.5 to 8, km 1642 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.432 22.980 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.282 22.829 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.145 22.690 25.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.023 22.566 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003009067 0.0002405654 0.0001933061 0.0001560903 0.0001264751</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-01" name="Marianas, M8 to 8.3, km 0 to 356">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.121 13.308 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.970 13.478 17.88 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.830 13.635 25.18 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.704 13.777 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001416289 0.0001134214 0.0001129147</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-02" name="Marianas, M8 to 8.3, km 0 to 643">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.300 15.357 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.087 15.412 18.53 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.890 15.462 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.711 15.508 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002913753 0.0002302387 0.0002355836</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-03" name="Marianas, M8 to 8.3, km 330 to 1226">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.698 20.243 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.942 13.166 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.488 20.168 17.90 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.798 13.343 17.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.295 20.098 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.665 13.507 24.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.123 20.036 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.545 13.653 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007600569 0.0006035321 0.0006081049</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-04" name="Marianas, M8 to 8.3, km 929 to 1454">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.793 21.869 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.605 17.827 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.628 21.710 17.88 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.377 17.819 18.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.477 21.564 25.28 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.165 17.811 26.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.341 21.431 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.971 17.804 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001996782 0.0001589684 0.0001615835</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-05" name="Marianas, M8 to 8.3, km 1148 to 1565">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.995 22.514 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 146.972 19.608 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.839 22.347 17.74 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.768 19.543 17.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.696 22.192 24.95 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.582 19.482 25.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.568 22.054 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.415 19.428 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001357946 0.0001075159 0.0001081652</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-06" name="Marianas, M8 to 8.3, km 1268 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.564 20.585 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.350 20.502 17.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.152 20.425 25.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 145.976 20.356 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.804631e-06 6.992853e-06 7.069508e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m800-07" name="Marianas, M8 to 8.3, km 1476 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.653 22.005 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.495 21.841 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.350 21.691 25.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.220 21.555 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001871953 0.0001489674 0.0001510227</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-01" name="Marianas, M8.3 to 8.5, km 0 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.152 14.886 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.949 14.952 18.56 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.762 15.013 26.03 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.591 15.068 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002488669 4.086245e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-02" name="Marianas, M8.3 to 8.5, km 0 to 833">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.644 16.984 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.406 16.996 18.33 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.186 17.007 25.83 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.984 17.017 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002502846 2.992429e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-03" name="Marianas, M8.3 to 8.5, km 310 to 1394">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.115 21.497 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.802 13.061 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.924 21.358 17.81 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.662 13.240 17.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.747 21.229 25.16 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.534 13.406 24.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.588 21.113 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.418 13.553 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0006894142 1.085292e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-04" name="Marianas, M8.3 to 8.5, km 869 to 1578">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.900 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.641 17.300 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.409 17.305 18.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.601 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.194 17.308 25.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.473 22.129 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.997 17.311 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001487493 1.846366e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-05" name="Marianas, M8.3 to 8.5, km 1058 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.998886e-06 1.447153e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m830-06" name="Marianas, M8.3 to 8.5, km 1252 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.613 20.453 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.401 20.373 17.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.205 20.300 25.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.031 20.234 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002259001 2.765443e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m850-01" name="Marianas, M8.5 to 8.7, km 0 to 897">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.629 17.553 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.400 17.551 18.56 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.188 17.550 26.09 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.993 17.548 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.563301e-06 1.195345e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m850-02" name="Marianas, M8.5 to 8.7, km 0 to 1412">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.027 21.614 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.843 21.467 17.83 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.675 21.331 25.19 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.523 21.208 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.410344e-05 1.122488e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m850-03" name="Marianas, M8.5 to 8.7, km 609 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.215 15.076 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 147.008 15.138 18.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.817 15.195 25.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.642 15.247 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.405734e-07 2.714126e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m850-04" name="Marianas, M8.5 to 8.7, km 923 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.611 17.777 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.383 17.770 18.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.172 17.764 26.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.978 17.757 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.853046e-06 1.423437e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m870-01" name="Marianas, M8.7 to 8.9, km 0 to 1415">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.010 21.632 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.828 21.484 17.83 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.661 21.348 25.20 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.510 21.224 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.005231e-05 8.040479e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m870-02" name="Marianas, M8.7 to 8.9, km 0 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.696678e-07 2.948833e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m870-03" name="Marianas, M8.7 to 8.9, km 420 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.509 13.657 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.333 13.795 18.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.170 13.923 25.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 146.022 14.038 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>7.819013e-07 5.989373e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m890-01" name="Marianas, M8.9 to 9, km 0 to 1738">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.751 23.622 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.582 23.479 17.86 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.426 23.348 25.08 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.288 23.231 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>5.529006e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m890-02" name="Marianas, M8.9 to 9, km 0 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.028743e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m890-03" name="Marianas, M8.9 to 9, km 82 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 144.067 12.036 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.967 12.238 17.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.874 12.424 24.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.793 12.588 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.223656e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="marianas_marianas_m900-01" name="Marianas, M9 to 9.5, km 0 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.246 24.191 13.00 143.428 23.974 13.00 143.622 23.758 13.00 143.824 23.546 13.00 144.241 23.140 13.00 144.899 22.585 13.00 145.130 22.413 13.00 145.434 22.190 13.00 145.642 22.015 13.00 145.830 21.834 13.00 146.051 21.587 13.00 146.236 21.330 13.00 146.416 20.977 13.00 146.533 20.666 13.00 146.655 20.340 13.00 146.940 19.690 13.00 147.066 19.365 13.00 147.281 18.894 13.00 147.435 18.585 13.00 147.495 18.424 13.00 147.574 18.088 13.00 147.616 17.740 13.00 147.640 17.388 13.00 147.644 16.948 13.00 147.604 16.597 13.00 147.439 15.913 13.00 147.271 15.242 13.00 147.078 14.663 13.00 146.982 14.422 13.00 146.874 14.190 13.00 146.750 13.971 13.00 146.558 13.710 13.00 146.451 13.594 13.00 146.273 13.433 13.00 146.080 13.273 13.00 145.874 13.113 13.00 145.444 12.801 13.00 145.166 12.594 13.00 144.870 12.412 13.00 144.554 12.246 13.00 143.886 11.958 13.00 143.374 11.762 13.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.066 24.061 17.73 143.247 23.838 17.76 143.445 23.617 17.80 143.658 23.402 17.89 144.094 22.995 18.01 144.744 22.419 17.73 144.975 22.243 17.75 145.281 22.022 17.84 145.485 21.851 17.90 145.663 21.676 17.88 145.865 21.441 17.82 146.033 21.203 17.80 146.201 20.876 17.84 146.318 20.581 17.88 146.444 20.264 17.89 146.736 19.622 17.93 146.865 19.305 18.05 147.070 18.846 18.31 147.210 18.549 18.51 147.265 18.396 18.63 147.344 18.073 18.73 147.388 17.734 18.66 147.410 17.390 18.47 147.406 16.961 18.32 147.367 16.618 18.36 147.219 15.950 18.51 147.060 15.300 18.54 146.880 14.734 18.58 146.789 14.500 18.57 146.683 14.279 18.50 146.561 14.077 18.35 146.378 13.843 18.17 146.279 13.738 18.09 146.113 13.594 17.99 145.931 13.446 17.85 145.732 13.292 17.68 145.316 12.982 17.50 145.048 12.782 17.46 144.759 12.611 17.48 144.449 12.450 17.51 143.788 12.159 17.53 143.278 11.961 17.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.901 23.940 24.94 143.081 23.714 24.98 143.283 23.487 24.98 143.506 23.270 25.13 143.960 22.862 25.38 144.600 22.266 24.93 144.832 22.086 24.97 145.140 21.866 25.17 145.341 21.700 25.27 145.510 21.530 25.28 145.694 21.307 25.18 145.845 21.085 25.12 146.002 20.783 25.15 146.120 20.502 25.19 146.251 20.193 25.23 146.548 19.560 25.28 146.681 19.249 25.45 146.875 18.801 25.70 147.002 18.516 25.91 147.052 18.369 26.05 147.130 18.059 26.22 147.177 17.729 26.20 147.197 17.392 25.99 147.185 16.973 25.81 147.148 16.637 25.87 147.016 15.985 25.97 146.864 15.354 25.97 146.698 14.799 26.06 146.611 14.572 26.05 146.507 14.362 25.97 146.386 14.175 25.82 146.211 13.965 25.60 146.121 13.872 25.48 145.965 13.743 25.34 145.792 13.606 25.14 145.601 13.457 24.92 145.199 13.148 24.74 144.938 12.955 24.63 144.657 12.794 24.63 144.353 12.638 24.61 143.697 12.344 24.64 143.189 12.145 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.755 23.834 35.00 142.934 23.603 35.00 143.139 23.371 35.00 143.372 23.152 35.00 143.840 22.743 35.00 144.473 22.130 35.00 144.704 21.946 35.00 145.013 21.727 35.00 145.211 21.564 35.00 145.372 21.399 35.00 145.541 21.185 35.00 145.676 20.979 35.00 145.823 20.699 35.00 145.942 20.431 35.00 146.077 20.129 35.00 146.381 19.505 35.00 146.517 19.199 35.00 146.700 18.761 35.00 146.813 18.485 35.00 146.857 18.345 35.00 146.933 18.046 35.00 146.983 17.723 35.00 147.001 17.394 35.00 146.983 16.983 35.00 146.946 16.655 35.00 146.830 16.016 35.00 146.686 15.403 35.00 146.531 14.859 35.00 146.449 14.638 35.00 146.347 14.437 35.00 146.227 14.264 35.00 146.059 14.076 35.00 145.976 13.993 35.00 145.832 13.878 35.00 145.668 13.749 35.00 145.483 13.604 35.00 145.094 13.295 35.00 144.841 13.109 35.00 144.566 12.957 35.00 144.267 12.805 35.00 143.617 12.508 35.00 143.110 12.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.05" binWidth="0.1"><occurRates>5.747591e-06 4.613143e-06 3.672406e-06 3.554254e-06 4.534362e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
