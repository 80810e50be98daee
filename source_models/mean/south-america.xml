<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="South America: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="south-america_whole_m650-01" name="South America, whole margin, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.375 7.139 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.708 7.368 20.10 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.079 7.584 35.16 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.482 7.788 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008984415 0.0006986202 0.0005439831 0.0004241736 0.0003312353</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-02" name="South America, whole margin, M6.5 to 7, km 0 to 244">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.964 5.368 8.19 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.540 5.360 16.73 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.152 5.353 31.53 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.801 5.347 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009003191 0.007028975 0.005495755 0.004303488 0.00337512</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-03" name="South America, whole margin, M6.5 to 7, km 230 to 366">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.213 4.302 8.31 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.966 5.493 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.861 4.180 17.01 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.528 5.505 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.542 4.068 31.63 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.126 5.516 31.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.257 3.969 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.760 5.526 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003643734 0.002844609 0.002224016 0.00174145 0.001365713</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-04" name="South America, whole margin, M6.5 to 7, km 350 to 497">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.776 3.260 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.167 4.437 8.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.455 3.056 16.93 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.808 4.325 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.165 2.870 31.85 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.484 4.224 31.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.903 2.703 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.194 4.134 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00327032 0.002553771 0.001997174 0.001564265 0.001227106</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-05" name="South America, whole margin, M6.5 to 7, km 480 to 680">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.822 1.989 8.58 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.686 3.384 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.528 1.757 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.361 3.188 16.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.260 1.546 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.066 3.009 31.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.019 1.355 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.800 2.848 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00318661 0.002489948 0.0019485 0.001527133 0.001198771</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-06" name="South America, whole margin, M6.5 to 7, km 660 to 782">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.375 1.271 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.705 2.127 8.58</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.041 1.054 16.78 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.414 1.895 17.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.736 0.856 31.53 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.150 1.684 32.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.461 0.678 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.912 1.494 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001701895 0.001329785 0.001040588 0.0008155341 0.0006401602</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-07" name="South America, whole margin, M6.5 to 7, km 760 to 1122">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.327 -1.564 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.277 1.440 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.936 -1.632 17.69 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.948 1.215 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.579 -1.694 32.79 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.648 1.009 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.251 -1.750 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.377 0.824 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007878239 0.006151905 0.004810963 0.00376803 0.002955793</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-08" name="South America, whole margin, M6.5 to 7, km 1100 to 1220">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.472 -2.409 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.292 -1.375 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.037 -2.469 17.62 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.906 -1.450 17.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.637 -2.525 32.96 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.555 -1.518 32.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.266 -2.577 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.233 -1.581 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003352794 0.002617269 0.002046107 0.00160201 0.001256251</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-09" name="South America, whole margin, M6.5 to 7, km 1201 to 1319">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.605 -3.289 9.08 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.437 -2.241 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.157 -3.371 18.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -81.012 -2.299 17.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.743 -3.446 33.77 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.623 -2.352 33.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.357 -3.516 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.261 -2.401 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003160477 0.002468939 0.001931587 0.001513499 0.001187766</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-10" name="South America, whole margin, M6.5 to 7, km 1301 to 1624">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.765 -5.922 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.623 -3.117 8.26</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.293 -5.853 19.14 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.162 -3.198 17.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.856 -5.788 33.41 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.736 -3.272 33.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.450 -5.728 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.340 -3.341 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0106452 0.008311687 0.00649928 0.005089795 0.003992195</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-11" name="South America, whole margin, M6.5 to 7, km 1601 to 2221">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.644 -10.741 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.791 -5.716 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.244 -10.507 18.87 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.320 -5.662 19.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.876 -10.289 33.21 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.884 -5.612 33.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.536 -10.088 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.480 -5.565 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02279196 0.01779862 0.01391982 0.01090289 0.008553169</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-12" name="South America, whole margin, M6.5 to 7, km 2201 to 2801">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.519 -14.906 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.756 -10.597 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.211 -14.626 19.64 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.349 -10.361 18.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.928 -14.369 33.98 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -78.974 -10.143 33.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.666 -14.130 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.627 -9.940 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01908682 0.01490483 0.01165635 0.009129746 0.007161968</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-13" name="South America, whole margin, M6.5 to 7, km 2781 to 3348">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.706 -18.181 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.640 -14.774 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.401 -17.882 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.325 -14.490 19.61</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.122 -17.606 32.26 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.034 -14.228 33.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.869 -17.355 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.766 -13.985 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01448874 0.01131368 0.008847462 0.006929367 0.005435578</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-14" name="South America, whole margin, M6.5 to 7, km 3331 to 3477">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.900 -19.059 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.828 -18.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.508 -18.809 18.94 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.530 -17.775 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.147 -18.576 32.71 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.258 -17.496 32.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.816 -18.363 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.011 -17.243 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004442652 0.003468974 0.002712695 0.002124516 0.001666462</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-15" name="South America, whole margin, M6.5 to 7, km 3462 to 3820">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.220 -22.032 10.74 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -71.978 -18.943 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.726 -22.040 20.01 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.597 -18.682 18.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.266 -22.046 33.53 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.246 -18.440 32.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.841 -22.051 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.925 -18.218 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01436346 0.01121667 0.00877226 0.006870994 0.005390209</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-16" name="South America, whole margin, M6.5 to 7, km 3802 to 4420">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.687 -27.437 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.237 -21.870 10.33</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.263 -27.517 19.65 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.732 -21.873 19.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.873 -27.589 33.26 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.262 -21.874 33.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.518 -27.654 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.828 -21.874 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02637475 0.02059412 0.01610422 0.01261233 0.009893002</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-17" name="South America, whole margin, M6.5 to 7, km 4402 to 5020">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.508 -32.733 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.652 -27.277 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.047 -32.786 20.27 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.227 -27.353 19.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.621 -32.833 33.80 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.837 -27.421 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.231 -32.874 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.482 -27.482 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0213744 0.01669131 0.01305357 0.01022418 0.008020577</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-18" name="South America, whole margin, M6.5 to 7, km 5002 to 5179">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.873 -34.154 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.496 -32.573 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.414 -34.278 19.94 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.036 -32.621 20.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.990 -34.391 33.29 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.613 -32.663 33.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.602 -34.492 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.224 -32.700 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007140505 0.005573158 0.004356231 0.00341017 0.002673711</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-19" name="South America, whole margin, M6.5 to 7, km 5162 to 5210">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.052 -34.398 10.39 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.802 -34.012 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.568 -34.543 19.22 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.339 -34.129 20.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.118 -34.675 32.78 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.910 -34.235 33.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.707 -34.794 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.518 -34.330 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004615619 0.0003638867 0.0002873408 0.0002272646 0.000180043</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-20" name="South America, whole margin, M6.5 to 7, km 5192 to 5494">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.340 -36.711 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.946 -34.261 10.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.730 -36.832 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.482 -34.392 19.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.158 -36.942 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.053 -34.512 33.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.631 -37.041 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.661 -34.620 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01086915 0.008489017 0.006639929 0.00520153 0.004081106</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-21" name="South America, whole margin, M6.5 to 7, km 5472 to 5793">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.723 -39.373 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.273 -36.526 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.173 -39.438 18.77 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.676 -36.654 19.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.664 -39.496 32.37 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.118 -36.770 32.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.201 -39.546 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.601 -36.876 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01373056 0.01072132 0.008383965 0.006566141 0.005150481</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-22" name="South America, whole margin, M6.5 to 7, km 5773 to 6371">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.362 -44.524 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.704 -39.189 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.664 -44.579 19.44 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.148 -39.259 18.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.030 -44.625 37.50 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.632 -39.321 32.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.409 -44.667 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.161 -39.376 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0233994 0.01827036 0.01428666 0.01118855 0.008775932</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-23" name="South America, whole margin, M6.5 to 7, km 6353 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.342 -44.357 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.682 -44.410 18.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.082 -44.454 35.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.506 -44.493 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0072202 0.005637376 0.004408037 0.003452009 0.002707537</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m650-24" name="South America, whole margin, M6.5 to 7, km 6466 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.562 -45.367 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.738 -45.436 23.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.957 -45.495 37.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.212 -45.546 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0009396619 0.0007282148 0.0005650554 0.0004390245 0.0003415668</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-01" name="South America, whole margin, M7 to 7.5, km 0 to 71">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.275 6.850 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.652 7.058 19.23 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.068 7.252 34.57 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.514 7.435 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004886935 0.0003834224 0.0003013172 0.0002371888 0.0001870283</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-02" name="South America, whole margin, M7 to 7.5, km 0 to 268">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.995 5.157 8.12 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.587 5.120 16.56 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.215 5.087 31.28 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.881 5.057 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002543068 0.002000979 0.001577073 0.001245093 0.000984712</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-03" name="South America, whole margin, M7 to 7.5, km 230 to 402">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.340 4.004 8.27 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.966 5.493 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.998 3.857 17.11 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.528 5.505 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.688 3.723 31.80 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.126 5.516 31.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.410 3.602 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.760 5.526 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001178963 0.0009276054 0.0007310571 0.000577139 0.0004564225</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-04" name="South America, whole margin, M7 to 7.5, km 360 to 524">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.918 3.067 8.02 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.196 4.351 8.31</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.605 2.851 16.92 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.842 4.232 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.322 2.655 31.83 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.521 4.125 31.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.067 2.479 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.234 4.028 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008504068 0.0006693467 0.00052772 0.0004167732 0.0003297282</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-05" name="South America, whole margin, M7 to 7.5, km 480 to 804">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.470 1.106 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.686 3.384 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.130 0.898 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.361 3.188 16.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.821 0.707 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.066 3.009 31.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.542 0.536 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.800 2.848 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001354664 0.001066893 0.0008416714 0.0006651386 0.0005265571</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-06" name="South America, whole margin, M7 to 7.5, km 750 to 1133">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.344 -1.660 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.230 1.516 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.950 -1.724 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.904 1.287 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.591 -1.782 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.606 1.078 31.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.259 -1.836 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.338 0.890 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002263545 0.001781394 0.001404292 0.001108913 0.0008771947</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-07" name="South America, whole margin, M7 to 7.5, km 1080 to 1229">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.491 -2.492 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.259 -1.202 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.050 -2.555 17.58 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.879 -1.284 17.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.645 -2.612 32.92 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.532 -1.359 32.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.268 -2.666 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.215 -1.427 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001001969 0.0007882215 0.0006211065 0.0004902571 0.0003876486</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-08" name="South America, whole margin, M7 to 7.5, km 1181 to 1339">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.591 -3.462 9.90 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.409 -2.068 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.156 -3.543 20.00 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.994 -2.127 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.753 -3.618 34.49 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.613 -2.182 32.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.376 -3.688 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.261 -2.233 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009830468 0.000774106 0.0006106007 0.0004824588 0.0003818784</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-09" name="South America, whole margin, M7 to 7.5, km 1291 to 1754">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.474 -7.024 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.622 -3.027 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.008 -6.889 19.20 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.156 -3.106 17.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.577 -6.764 33.70 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.727 -3.179 32.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.174 -6.647 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.327 -3.247 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004435628 0.003490144 0.002750788 0.002171762 0.001717614</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-10" name="South America, whole margin, M7 to 7.5, km 1701 to 2351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.971 -11.689 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.625 -6.576 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.602 -11.451 18.72 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.154 -6.463 19.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.263 -11.233 33.05 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.718 -6.359 33.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.951 -11.031 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.312 -6.260 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.006571874 0.005172622 0.004078115 0.003220708 0.002548019</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-11" name="South America, whole margin, M7 to 7.5, km 2301 to 2880">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.025 -15.436 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.208 -11.311 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.745 -15.171 19.67 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.836 -11.079 18.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.489 -14.928 34.03 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.495 -10.866 33.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.252 -14.703 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.179 -10.668 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004977288 0.003917223 0.003088095 0.00243863 0.001929124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-12" name="South America, whole margin, M7 to 7.5, km 2831 to 3365">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.589 -18.280 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.332 -15.109 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.277 -17.984 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.036 -14.837 19.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.991 -17.711 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.764 -14.587 34.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.733 -17.463 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.513 -14.355 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003741849 0.002944707 0.002321264 0.001832945 0.001449883</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-13" name="South America, whole margin, M7 to 7.5, km 3321 to 3491">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.825 -19.170 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.899 -18.019 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.423 -18.930 19.08 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.606 -17.713 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.051 -18.707 32.83 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.338 -17.432 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.710 -18.502 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.095 -17.176 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001337042 0.001052238 0.0008294844 0.000655003 0.0005181261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-14" name="South America, whole margin, M7 to 7.5, km 3452 to 3837">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.210 -22.190 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.031 -18.867 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.720 -22.202 20.33 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.657 -18.599 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.263 -22.212 33.74 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.313 -18.351 32.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.841 -22.220 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.999 -18.124 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004235524 0.003333482 0.002627946 0.002075286 0.00164172</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-15" name="South America, whole margin, M7 to 7.5, km 3792 to 4437">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.722 -27.593 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.780 10.09</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.298 -27.677 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.779 19.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.908 -27.753 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.261 -21.778 33.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.553 -27.821 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.822 -21.775 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007771767 0.006115859 0.004820824 0.003806513 0.003010869</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-16" name="South America, whole margin, M7 to 7.5, km 4392 to 5027">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.513 -32.800 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.632 -27.188 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.051 -32.855 20.26 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.208 -27.261 19.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.625 -32.904 33.79 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.818 -27.327 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.234 -32.947 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.463 -27.387 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.006175478 0.004860092 0.003831291 0.003025441 0.002393268</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-17" name="South America, whole margin, M7 to 7.5, km 4982 to 5206">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.026 -34.368 10.49 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.484 -32.391 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.546 -34.510 19.34 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.028 -32.434 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.101 -34.640 32.86 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.608 -32.473 33.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.693 -34.756 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.223 -32.507 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002335192 0.001837702 0.001448614 0.001143857 0.0009047911</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-18" name="South America, whole margin, M7 to 7.5, km 5162 to 5230">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.172 -34.553 10.02 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.802 -34.012 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.666 -34.710 18.80 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.339 -34.129 20.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.196 -34.854 32.49 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.910 -34.235 33.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.766 -34.984 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.518 -34.330 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>9.421682e-06 7.477387e-06 5.949163e-06 4.745503e-06 3.795462e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-19" name="South America, whole margin, M7 to 7.5, km 5182 to 5515">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.384 -36.893 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.889 -34.181 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.767 -37.008 19.25 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.433 -34.306 19.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.189 -37.113 32.34 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -72.011 -34.420 33.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.657 -37.206 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.627 -34.522 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003258877 0.002565808 0.002023527 0.001598593 0.001265106</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-20" name="South America, whole margin, M7 to 7.5, km 5462 to 6111">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.040 -42.191 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.242 -36.440 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.487 -42.230 18.76 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.651 -36.571 19.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.979 -42.264 32.61 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.099 -36.691 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.516 -42.292 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.588 -36.799 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007600205 0.005980343 0.004713599 0.003721524 0.002943386</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-21" name="South America, whole margin, M7 to 7.5, km 6063 to 6389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.390 -44.685 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.985 -41.762 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.662 -44.742 20.50 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.424 -41.802 18.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.992 -44.791 37.58 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.907 -41.835 32.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.339 -44.835 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.435 -41.864 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003307148 0.002602805 0.002051902 0.001620373 0.001281837</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-22" name="South America, whole margin, M7 to 7.5, km 6343 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.331 -44.268 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.692 -44.319 18.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.110 -44.362 34.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.562 -44.399 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001679147 0.001322196 0.001042871 0.0008239639 0.0006521449</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m700-23" name="South America, whole margin, M7 to 7.5, km 6431 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.483 -45.051 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.690 -45.115 22.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.945 -45.171 37.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.230 -45.219 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006925278 0.0005417979 0.0004245407 0.0003331993 0.0002619468</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-01" name="South America, whole margin, M7.5 to 8, km 0 to 137">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.089 6.308 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.549 6.452 17.68 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.047 6.585 33.18 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.576 6.709 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003259983 0.0002582551 0.0002049675 0.0001629864 0.0001298622</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-02" name="South America, whole margin, M7.5 to 8, km 0 to 306">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.065 4.823 8.10 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.680 4.748 16.52 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.331 4.679 31.17 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.019 4.617 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006515913 0.0005172753 0.0004114195 0.0003278625 0.0002618046</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-03" name="South America, whole margin, M7.5 to 8, km 220 to 442">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.510 3.676 8.12 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.968 5.581 8.08</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.176 3.502 17.08 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.519 5.608 16.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.874 3.343 31.90 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.108 5.631 31.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.601 3.201 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.730 5.653 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003961475 0.0003144388 0.0002500515 0.0001992342 0.000159065</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-04" name="South America, whole margin, M7.5 to 8, km 350 to 567">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.153 2.755 8.45 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.167 4.437 8.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.858 2.532 17.51 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.808 4.325 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.592 2.330 32.22 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.484 4.224 31.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.352 2.148 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.194 4.134 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002338027 0.0001856544 0.0001477014 0.0001177378 9.404469e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-05" name="South America, whole margin, M7.5 to 8, km 470 to 856">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.671 0.687 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.639 3.462 8.03</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.323 0.503 16.77 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.312 3.271 16.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.006 0.335 31.48 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -78.015 3.098 31.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.721 0.183 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.748 2.941 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003940542 0.0003130848 0.000249228 0.0001987873 0.0001588812</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-06" name="South America, whole margin, M7.5 to 8, km 740 to 1165">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.388 -1.931 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.177 1.588 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.979 -1.992 17.72 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.854 1.357 16.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.606 -2.048 32.94 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.560 1.146 31.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.260 -2.099 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.294 0.956 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006661859 0.0005289023 0.0004206996 0.0003352839 0.0002677515</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-07" name="South America, whole margin, M7.5 to 8, km 1050 to 1275">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.591 -2.892 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.201 -0.945 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.126 -2.967 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.828 -1.039 17.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.698 -3.037 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.488 -1.126 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.300 -3.101 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.179 -1.204 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003689524 0.0002927433 0.0002327109 0.0001853476 0.0001479219</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-08" name="South America, whole margin, M7.5 to 8, km 1171 to 1367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.630 -3.696 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.396 -1.981 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.199 -3.773 19.96 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.984 -2.042 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.801 -3.844 34.39 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.608 -2.097 32.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.429 -3.911 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -2.148 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002288899 0.0001819866 0.0001449702 0.0001157104 9.254542e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-09" name="South America, whole margin, M7.5 to 8, km 1261 to 1975">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.725 -8.824 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.557 -2.765 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.294 -8.621 18.88 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.100 -2.836 17.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.896 -8.434 33.41 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.678 -2.901 32.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.527 -8.259 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.287 -2.962 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002041234 0.001620449 0.001288828 0.001027067 0.0008201276</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-10" name="South America, whole margin, M7.5 to 8, km 1861 to 2573">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.830 -13.312 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.118 -7.899 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.470 -13.030 18.85 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.671 -7.730 19.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.138 -12.769 33.02 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.258 -7.574 33.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.832 -12.528 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.872 -7.428 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001933076 0.001534535 0.001220457 0.0009725548 0.0007765798</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-11" name="South America, whole margin, M7.5 to 8, km 2461 to 2960">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.518 -15.951 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.459 -12.537 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.248 -15.676 19.29 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.081 -12.276 18.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.003 -15.425 33.59 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.733 -12.035 32.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.777 -15.195 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.413 -11.813 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001042735 0.0008281488 0.0006589646 0.0005253663 0.0004197046</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-12" name="South America, whole margin, M7.5 to 8, km 2851 to 3406">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.310 -18.544 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.209 -15.244 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.972 -18.258 18.49 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.920 -14.976 19.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.661 -17.994 32.32 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.655 -14.731 34.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.379 -17.753 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.411 -14.503 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001067019 0.0008471381 0.0006738355 0.0005370295 0.0004288664</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-13" name="South America, whole margin, M7.5 to 8, km 3311 to 3530">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.653 -19.475 10.18 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.971 -17.959 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.228 -19.271 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.682 -17.651 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.834 -19.080 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.417 -17.368 32.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.472 -18.903 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.178 -17.111 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004417302 0.0003507736 0.0002790672 0.0002224484 0.0001776734</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-14" name="South America, whole margin, M7.5 to 8, km 3442 to 3861">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.226 -22.404 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.091 -18.795 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -22.420 20.45 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.725 -18.523 18.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.263 -22.434 33.86 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.388 -18.272 32.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.833 -22.446 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.081 -18.041 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00120764 0.0009587695 0.0007626249 0.0006077927 0.0004853812</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-15" name="South America, whole margin, M7.5 to 8, km 3762 to 4462">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.780 -27.811 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.250 -21.510 10.06</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.356 -27.899 19.70 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.748 -21.495 19.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.967 -27.979 33.30 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.281 -21.479 33.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.612 -28.050 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.849 -21.464 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002394069 0.001900487 0.001511508 0.001204483 0.0009617681</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-16" name="South America, whole margin, M7.5 to 8, km 4362 to 5061">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.537 -33.109 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.584 -26.918 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.072 -33.174 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.160 -26.985 19.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.642 -33.232 33.74 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.771 -27.045 33.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.248 -33.284 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.417 -27.099 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001940672 0.001540679 0.001225434 0.0009765924 0.0007798609</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-17" name="South America, whole margin, M7.5 to 8, km 4962 to 5250">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.282 -34.714 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.474 -32.210 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.779 -34.874 18.71 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.022 -32.250 20.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.313 -35.021 32.39 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.607 -32.286 33.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.886 -35.153 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.226 -32.318 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007004549 0.0005561949 0.0004424772 0.0003526947 0.0002816993</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-18" name="South America, whole margin, M7.5 to 8, km 5152 to 5546">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.449 -37.167 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.762 -33.927 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.823 -37.273 19.23 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.298 -34.038 20.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.236 -37.369 32.13 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.869 -34.139 33.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.696 -37.454 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.477 -34.230 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009513347 0.0007557707 0.0006015451 0.0004797277 0.0003833583</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-19" name="South America, whole margin, M7.5 to 8, km 5432 to 6137">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.059 -42.432 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.140 -36.185 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.515 -42.471 18.73 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.567 -36.327 19.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.015 -42.505 32.66 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.030 -36.456 33.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.560 -42.534 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.532 -36.573 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002341443 0.001858461 0.001477882 0.001177524 0.0009401102</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-20" name="South America, whole margin, M7.5 to 8, km 6033 to 6415">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.444 -44.915 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.943 -41.495 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.674 -44.977 21.79 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.380 -41.535 18.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.955 -45.030 37.55 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.859 -41.569 32.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.262 -45.076 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.383 -41.598 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001017276 0.0008079596 0.0006429259 0.0005126015 0.0004095259</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-21" name="South America, whole margin, M7.5 to 8, km 6313 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.294 -44.000 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.706 -44.047 17.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.166 -44.088 31.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.683 -44.122 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.603063e-05 2.065814e-05 1.642532e-05 1.308518e-05 1.044537e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m750-22" name="South America, whole margin, M7.5 to 8, km 6361 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.351 -44.430 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.673 -44.483 18.94</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.059 -44.528 36.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.460 -44.569 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007494609 0.0005937271 0.0004712287 0.0003747241 0.000298581</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-01" name="South America, whole margin, M8 to 8.3, km 0 to 202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.971 5.738 8.01 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.504 5.789 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.075 5.835 31.97 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.679 5.877 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002168111 0.0001737167 0.000139526</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-02" name="South America, whole margin, M8 to 8.3, km 0 to 346">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.156 4.468 8.28 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.796 4.360 16.89 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.470 4.261 31.50 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.179 4.173 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.378429e-05 5.930407e-05 4.778666e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-03" name="South America, whole margin, M8 to 8.3, km 190 to 476">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.667 3.415 8.02 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.982 5.848 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.341 3.221 16.98 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 5.917 16.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.046 3.044 31.88 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.060 5.980 32.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.780 2.885 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.650 6.038 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001591186 0.0001275861 0.0001025529</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-04" name="South America, whole margin, M8 to 8.3, km 310 to 616">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.434 2.415 8.89 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.073 4.786 8.12</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.151 2.188 18.04 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.691 4.707 16.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.895 1.983 32.57 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.345 4.635 31.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.663 1.798 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -77.035 4.570 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.637643e-05 5.325015e-05 4.282716e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-05" name="South America, whole margin, M8 to 8.3, km 440 to 968">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.015 -0.247 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.500 3.693 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.657 -0.378 17.06 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.166 3.520 17.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.332 -0.497 31.83 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.863 3.363 31.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.039 -0.605 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.590 3.221 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001679124 0.0001346773 0.0001082908</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-06" name="South America, whole margin, M8 to 8.3, km 760 to 1213">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.460 -2.353 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.277 1.440 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.028 -2.413 17.65 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.948 1.215 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.632 -2.467 32.99 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.648 1.009 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.264 -2.518 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.377 0.824 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001908546 0.0001530733 0.0001230732</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-07" name="South America, whole margin, M8 to 8.3, km 1010 to 1414">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.699 -4.096 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.115 -0.605 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.265 -4.161 19.78 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.750 -0.717 17.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.864 -4.221 34.17 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.419 -0.818 32.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.489 -4.276 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.118 -0.910 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001864968 0.0001496164 0.0001203268</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-08" name="South America, whole margin, M8 to 8.3, km 1221 to 2024">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.559 -9.230 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.474 -2.415 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.131 -9.012 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.038 -2.477 17.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.735 -8.811 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.638 -2.533 32.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.368 -8.623 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.266 -2.584 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0006550876 0.0005254316 0.0004224785</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-09" name="South America, whole margin, M8 to 8.3, km 1821 to 2620">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.563 -13.640 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.256 -7.573 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.212 -13.350 19.06 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.801 -7.416 19.14</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.888 -13.083 33.29 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.381 -7.270 33.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.589 -12.834 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -79.988 -7.134 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0006129194 0.0004915521 0.0003951922</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-10" name="South America, whole margin, M8 to 8.3, km 2421 to 3016">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.139 -16.292 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.652 -12.234 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.870 -16.002 19.02 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.277 -11.983 18.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.624 -15.737 33.26 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -77.933 -11.751 32.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.400 -15.493 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.616 -11.538 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003503071 0.0002810191 0.0002259944</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-11" name="South America, whole margin, M8 to 8.3, km 2821 to 3442">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.088 -18.798 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.394 -15.042 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.722 -18.527 18.66 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.093 -14.768 19.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.385 -18.275 32.46 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.818 -14.515 34.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.078 -18.045 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.563 -14.281 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003342259 0.0002680848 0.0002155639</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-12" name="South America, whole margin, M8 to 8.3, km 3271 to 3571">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.498 -19.819 10.42 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.268 -17.732 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.053 -19.657 19.89 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -72.987 -17.417 18.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.640 -19.506 33.52 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.729 -17.128 32.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.260 -19.365 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.495 -16.864 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001477599 0.0001185705 9.538009e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-13" name="South America, whole margin, M8 to 8.3, km 3411 to 3900">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.257 -22.757 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.272 -18.581 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.749 -22.779 20.65 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.930 -18.297 18.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.275 -22.799 34.04 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.615 -18.034 32.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.835 -22.816 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.330 -17.794 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003769724 0.0003023193 0.0002430521</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-14" name="South America, whole margin, M8 to 8.3, km 3722 to 4503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.885 -28.172 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.254 -21.150 10.01</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.462 -28.264 19.75 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.763 -21.115 19.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.073 -28.347 33.38 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.307 -21.082 33.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.718 -28.422 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.886 -21.050 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000773499 0.0006203737 0.0004987908</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-15" name="South America, whole margin, M8 to 8.3, km 4322 to 5099">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.603 -33.458 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.521 -26.559 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.137 -33.540 20.18 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.098 -26.617 19.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.706 -33.615 33.61 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.710 -26.669 33.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.312 -33.682 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.355 -26.716 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0006320943 0.0005069536 0.0004075936</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-16" name="South America, whole margin, M8 to 8.3, km 4922 to 5290">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.486 -35.027 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.454 -31.847 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.974 -35.191 18.83 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.011 -31.882 19.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.499 -35.342 32.51 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.605 -31.913 33.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.062 -35.478 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.234 -31.940 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002239315 0.0001796478 0.0001444773</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-17" name="South America, whole margin, M8 to 8.3, km 5112 to 5641">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.588 -38.008 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.635 -33.573 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.968 -38.099 19.20 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.170 -33.663 20.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.386 -38.182 32.26 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.739 -33.743 33.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.852 -38.255 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.345 -33.816 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003698539 0.0002966947 0.0002385976</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-18" name="South America, whole margin, M8 to 8.3, km 5442 to 6230">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.144 -43.265 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.175 -36.270 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.607 -43.308 18.42 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.596 -36.408 19.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.115 -43.344 32.43 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.055 -36.534 33.09</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.669 -43.376 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.553 -36.648 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007611064 0.0006103759 0.0004907039</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-19" name="South America, whole margin, M8 to 8.3, km 6043 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.957 -41.584 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.394 -41.624 18.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.875 -41.658 32.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.401 -41.687 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002717354 0.0002182191 0.0001756812</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m800-20" name="South America, whole margin, M8 to 8.3, km 6283 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.241 -43.738 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.674 -43.783 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.153 -43.822 31.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.687 -43.855 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002194807 0.0001756752 0.0001409523</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-01" name="South America, whole margin, M8.3 to 8.5, km 0 to 263">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.986 5.201 8.15 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.575 5.171 16.61 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.201 5.143 31.33 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.863 5.117 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001505406 0.0001217255</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-02" name="South America, whole margin, M8.3 to 8.5, km 0 to 407">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.362 3.960 8.25 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.021 3.809 17.11 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.712 3.671 31.82 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.434 3.548 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.150905e-06 6.591914e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-03" name="South America, whole margin, M8.3 to 8.5, km 180 to 540">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.006 2.949 8.18 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.994 5.937 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.701 2.730 17.14 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.020 17.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.424 2.532 31.98 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.097 32.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.175 2.353 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.627 6.168 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.35553e-05 6.759829e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-04" name="South America, whole margin, M8.3 to 8.5, km 300 to 699">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.928 1.862 8.53 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.055 4.875 8.06</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.628 1.630 17.62 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.666 4.804 16.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.356 1.420 32.22 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.312 4.740 31.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.109 1.230 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.996 4.682 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.669233e-05 2.964892e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-05" name="South America, whole margin, M8.3 to 8.5, km 440 to 1068">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.235 -1.095 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.500 3.693 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.858 -1.182 17.43 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.166 3.520 17.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.514 -1.262 32.42 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.863 3.363 31.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.200 -1.334 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.590 3.221 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.289752e-05 7.511181e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-06" name="South America, whole margin, M8.3 to 8.5, km 770 to 1266">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.569 -2.810 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.322 1.363 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.109 -2.883 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.990 1.141 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.685 -2.949 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.688 0.939 31.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.291 -3.011 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.415 0.757 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.651117e-05 7.805683e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-07" name="South America, whole margin, M8.3 to 8.5, km 980 to 1450">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.744 -4.410 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.046 -0.351 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.302 -4.456 19.56 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.686 -0.476 17.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.893 -4.498 33.89 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.360 -0.590 31.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.512 -4.537 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.065 -0.693 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.578138e-05 6.12947e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-08" name="South America, whole margin, M8.3 to 8.5, km 1171 to 2060">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.423 -9.520 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.396 -1.981 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.998 -9.295 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.984 -2.042 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.605 -9.086 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.608 -2.097 32.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.241 -8.892 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -2.148 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003428113 0.0002772561</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-09" name="South America, whole margin, M8.3 to 8.5, km 1771 to 2653">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.378 -13.872 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.426 -7.164 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.033 -13.580 19.24 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -80.962 -7.022 19.18</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.715 -13.309 33.52 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.532 -6.890 33.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.421 -13.058 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.130 -6.767 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003187048 0.0002577211</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-10" name="South America, whole margin, M8.3 to 8.5, km 2371 to 3068">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.775 -16.604 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -78.879 -11.846 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.506 -16.301 18.81 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.509 -11.605 18.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.260 -16.024 33.02 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.169 -11.383 32.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.037 -15.770 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -77.856 -11.178 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001932374 0.0001562843</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-11" name="South America, whole margin, M8.3 to 8.5, km 2791 to 3484">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.860 -19.118 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.579 -14.841 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.462 -18.874 19.02 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.267 -14.559 19.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.095 -18.646 32.78 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.980 -14.300 33.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.759 -18.437 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.715 -14.059 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001749707 0.0001415114</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-12" name="South America, whole margin, M8.3 to 8.5, km 3241 to 3631">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.357 -20.338 10.18 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -73.492 -17.565 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.889 -20.234 19.64 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.215 -17.247 18.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.456 -20.137 33.46 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -72.962 -16.955 32.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.056 -20.045 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -72.731 -16.688 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.040254e-05 7.315112e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-13" name="South America, whole margin, M8.3 to 8.5, km 3401 to 3935">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.285 -23.075 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.339 -18.516 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.776 -23.101 20.81 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.004 -18.229 18.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.300 -23.124 34.28 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.696 -17.964 32.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.858 -23.144 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.417 -17.722 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001738861 0.0001405951</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-14" name="South America, whole margin, M8.3 to 8.5, km 3682 to 4533">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.967 -28.424 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.285 -20.790 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.543 -28.515 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.803 -20.728 19.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.155 -28.597 33.44 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.357 -20.670 33.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.800 -28.672 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.945 -20.615 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003886123 0.0003142762</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-15" name="South America, whole margin, M8.3 to 8.5, km 4272 to 5126">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.675 -33.694 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.482 -26.106 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.210 -33.790 20.12 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.049 -26.157 19.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.781 -33.878 33.53 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.651 -26.204 33.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.387 -33.957 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.286 -26.245 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003382653 0.0002735511</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-16" name="South America, whole margin, M8.3 to 8.5, km 4872 to 5328">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.676 -35.331 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.423 -31.395 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.150 -35.493 19.11 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.990 -31.425 19.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.660 -35.641 32.83 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.594 -31.450 33.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.207 -35.775 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.234 -31.473 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000124871 0.0001010027</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-17" name="South America, whole margin, M8.3 to 8.5, km 5072 to 5951">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.839 -40.772 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.554 -33.213 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.281 -40.814 18.90 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.088 -33.283 20.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.766 -40.850 32.58 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.658 -33.345 33.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.296 -40.881 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.264 -33.401 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000375755 0.0003038851</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-18" name="South America, whole margin, M8.3 to 8.5, km 5672 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.625 -38.294 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.016 -38.383 19.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.446 -38.464 32.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.921 -38.535 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003399176 0.0002749146</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m830-19" name="South America, whole margin, M8.3 to 8.5, km 6210 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.121 -43.082 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.587 -43.123 18.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.098 -43.159 32.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.654 -43.190 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001247691 0.0001008547</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-01" name="South America, whole margin, M8.5 to 8.7, km 0 to 342">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.143 4.505 8.28 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.781 4.400 16.87 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.454 4.304 31.47 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.162 4.218 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001421963 0.0001159152</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-02" name="South America, whole margin, M8.5 to 8.7, km 0 to 495">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.762 3.279 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.441 3.075 16.94 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.150 2.891 31.85 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.888 2.724 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.327749e-06 5.179331e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-03" name="South America, whole margin, M8.5 to 8.7, km 160 to 676">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.794 2.022 8.58 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.034 6.111 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.500 1.790 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.520 6.224 17.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.234 1.579 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.044 6.328 32.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.993 1.389 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.599 6.425 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.881981e-05 3.164994e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-04" name="South America, whole margin, M8.5 to 8.7, km 290 to 1193">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.426 -2.175 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.037 4.964 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.005 -2.233 17.70 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.640 4.902 16.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.619 -2.287 33.00 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.280 4.846 31.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.261 -2.337 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.958 4.795 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.024471e-05 4.891092e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-05" name="South America, whole margin, M8.5 to 8.7, km 760 to 1394">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.672 -3.928 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.277 1.440 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.238 -3.999 19.92 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.948 1.215 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.838 -4.065 34.49 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.648 1.009 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.463 -4.126 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.377 0.824 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001003125 8.184712e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-06" name="South America, whole margin, M8.5 to 8.7, km 1010 to 1508">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.795 -4.911 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.115 -0.605 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.339 -4.920 19.24 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.750 -0.717 17.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.918 -4.929 33.52 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.419 -0.818 32.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.526 -4.936 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.118 -0.910 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.555997e-05 1.26615e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-07" name="South America, whole margin, M8.5 to 8.7, km 1130 to 2112">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.196 -9.933 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.340 -1.634 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.778 -9.702 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.946 -1.699 17.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.391 -9.488 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.587 -1.758 32.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.033 -9.288 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.257 -1.813 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002309194 0.0001882659</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-08" name="South America, whole margin, M8.5 to 8.7, km 1731 to 2703">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.100 -14.226 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.541 -6.828 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.765 -13.934 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.073 -6.703 19.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.456 -13.663 33.78 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.640 -6.586 33.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.170 -13.411 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.236 -6.477 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002016944 0.0001642907</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-09" name="South America, whole margin, M8.5 to 8.7, km 2331 to 3216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.684 -17.428 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.060 -11.535 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.409 -17.110 18.59 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.692 -11.301 18.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.157 -16.818 32.67 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.355 -11.086 33.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.929 -16.552 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.044 -10.887 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001394937 0.0001136261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-10" name="South America, whole margin, M8.5 to 8.7, km 2811 to 3534">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.638 -19.508 10.17 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.456 -14.975 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.210 -19.307 19.57 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.151 -14.698 19.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.814 -19.119 33.26 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.872 -14.444 34.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.450 -18.946 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.614 -14.207 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.893468e-05 7.25302e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-11" name="South America, whole margin, M8.5 to 8.7, km 3201 to 3719">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.255 -21.125 10.01 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -73.794 -17.349 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.764 -21.089 19.29 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.521 -17.031 18.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.309 -21.054 33.21 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.270 -16.740 32.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.888 -21.021 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.042 -16.473 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.6636e-05 7.073741e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-12" name="South America, whole margin, M8.5 to 8.7, km 3411 to 3977">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.318 -23.447 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.272 -18.581 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.808 -23.477 21.00 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.930 -18.297 18.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.331 -23.503 34.56 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.615 -18.034 32.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.886 -23.526 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.330 -17.794 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>9.066459e-05 7.376397e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-13" name="South America, whole margin, M8.5 to 8.7, km 3642 to 4599">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.134 -28.991 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.338 -20.433 10.12</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.709 -29.069 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.868 -20.339 19.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.320 -29.139 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.432 -20.250 33.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.964 -29.202 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.029 -20.168 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002618933 0.0002134651</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-14" name="South America, whole margin, M8.5 to 8.7, km 4202 to 5186">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.907 -34.209 10.97 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.490 -25.468 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.452 -34.335 19.86 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.028 -25.514 20.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.030 -34.450 33.21 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.600 -25.555 34.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.646 -34.554 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.203 -25.592 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002108888 0.0001717982</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-15" name="South America, whole margin, M8.5 to 8.7, km 4802 to 5378">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.918 -35.735 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.368 -30.766 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.370 -35.891 19.41 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.944 -30.793 19.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.859 -36.034 33.16 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.557 -30.817 33.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.386 -36.163 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.205 -30.837 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.975214e-05 6.501875e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-16" name="South America, whole margin, M8.5 to 8.7, km 5022 to 5990">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.880 -41.114 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.510 -32.756 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.318 -41.154 18.95 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.048 -32.810 20.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.798 -41.188 32.68 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.623 -32.857 33.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.323 -41.218 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.232 -32.899 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002429782 0.0001979938</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-17" name="South America, whole margin, M8.5 to 8.7, km 5622 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.567 -37.846 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.940 -37.939 19.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.353 -38.023 32.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.813 -38.097 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001807237 0.0001473141</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m850-18" name="South America, whole margin, M8.5 to 8.7, km 6114 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.042 -42.219 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.491 -42.258 18.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.983 -42.292 32.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.521 -42.321 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001390575 0.0001133007</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-01" name="South America, whole margin, M8.7 to 8.9, km 0 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.066 2.868 8.29 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.766 2.647 17.30 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.494 2.447 32.08 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.249 2.266 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001328323 0.0001095763</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-02" name="South America, whole margin, M8.7 to 8.9, km 0 to 744">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.197 1.561 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.873 1.331 16.80 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.577 1.121 31.59 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.311 0.931 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.644333e-06 3.821573e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-03" name="South America, whole margin, M8.7 to 8.9, km 170 to 1355">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.612 -3.599 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.014 6.024 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.183 -3.679 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.511 6.122 17.18</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.786 -3.752 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.046 6.213 32.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.415 -3.821 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.613 6.297 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.266717e-05 1.827575e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-04" name="South America, whole margin, M8.7 to 8.9, km 720 to 1617">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.773 -5.860 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.068 1.729 8.05</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.302 -5.796 19.13 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.753 1.494 16.97</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.865 -5.735 33.39 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.466 1.280 31.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.460 -5.679 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.207 1.087 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>8.749466e-05 7.224318e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-05" name="South America, whole margin, M8.7 to 8.9, km 1010 to 2165">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.947 -10.332 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.115 -0.605 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.534 -10.096 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.750 -0.717 17.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.151 -9.878 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.419 -0.818 32.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.797 -9.675 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.118 -0.910 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001388575 0.0001143433</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-06" name="South America, whole margin, M8.7 to 8.9, km 1611 to 2786">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.614 -14.803 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.781 -5.803 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.300 -14.520 19.62 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.310 -5.742 19.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.011 -14.259 33.94 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.873 -5.686 33.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.744 -14.017 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.468 -5.633 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001424067 0.0001171763</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-07" name="South America, whole margin, M8.7 to 8.9, km 2211 to 3413">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.259 -18.594 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.701 -10.669 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.916 -18.311 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.298 -10.433 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.600 -18.048 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.926 -10.215 33.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.313 -17.809 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.582 -10.013 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.000103628 8.515251e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-08" name="South America, whole margin, M8.7 to 8.9, km 2811 to 3648">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.328 -20.488 10.08 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.456 -14.975 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.855 -20.399 19.52 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.151 -14.698 19.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.418 -20.315 33.40 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.872 -14.444 34.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.013 -20.237 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.614 -14.207 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.926848e-05 5.726973e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-09" name="South America, whole margin, M8.7 to 8.9, km 3131 to 3936">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.285 -23.080 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.316 -16.964 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.776 -23.106 20.82 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.046 -16.651 18.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.301 -23.129 34.28 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -73.800 -16.363 32.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.858 -23.149 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -73.576 -16.100 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.724089e-05 5.527847e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-10" name="South America, whole margin, M8.7 to 8.9, km 3452 to 4658">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.237 -29.500 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.031 -18.867 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.810 -29.558 19.75 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.657 -18.599 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.418 -29.610 33.51 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.313 -18.351 32.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.061 -29.656 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.999 -18.124 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001947765 0.0001603729</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-11" name="South America, whole margin, M8.7 to 8.9, km 4052 to 5264">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.356 -34.826 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.392 -24.118 11.05</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.850 -34.989 18.74 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.888 -24.153 21.28</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.381 -35.137 32.42 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.418 -24.184 34.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.951 -35.271 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.978 -24.212 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001409222 0.0001159261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-12" name="South America, whole margin, M8.7 to 8.9, km 4652 to 5485">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.313 -36.636 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.229 -29.446 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.708 -36.759 19.30 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.802 -29.506 19.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.142 -36.872 32.60 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.411 -29.559 33.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.619 -36.974 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.053 -29.607 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.529118e-05 4.552672e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-13" name="South America, whole margin, M8.7 to 8.9, km 4922 to 6080">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.008 -41.915 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.454 -31.847 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.450 -41.954 18.81 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.011 -31.882 19.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.934 -41.988 32.59 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.605 -31.913 33.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.464 -42.017 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.234 -31.940 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001800884 0.0001481829</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-14" name="South America, whole margin, M8.7 to 8.9, km 5522 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.400 -36.960 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.781 -37.073 19.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.200 -37.175 32.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.666 -37.267 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.274927e-05 1.059984e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m870-15" name="South America, whole margin, M8.7 to 8.9, km 5875 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.782 -40.093 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.234 -40.141 18.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.728 -40.183 32.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.267 -40.220 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001932932 0.0001591555</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-01" name="South America, whole margin, M8.9 to 9.1, km 0 to 974">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.030 -0.295 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.672 -0.423 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.347 -0.540 31.86 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.053 -0.645 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001037755 8.636557e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-02" name="South America, whole margin, M8.9 to 9.1, km 0 to 1590">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.796 -5.622 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.327 -5.576 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.892 -5.532 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.489 -5.491 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.680262e-06 3.897224e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-03" name="South America, whole margin, M8.9 to 9.1, km 600 to 1932">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.870 -8.473 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.339 2.525 8.81</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.436 -8.284 18.95 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -79.054 2.300 17.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.035 -8.109 33.58 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.796 2.096 32.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.661 -7.945 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.563 1.912 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>8.222417e-05 6.840052e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-04" name="South America, whole margin, M8.9 to 9.1, km 1010 to 2483">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.339 -12.697 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.115 -0.605 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.963 -12.432 18.60 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.750 -0.717 17.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.616 -12.186 32.69 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.419 -0.818 32.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.298 -11.960 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.118 -0.910 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001058364 8.838492e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-05" name="South America, whole margin, M8.9 to 9.1, km 1611 to 3144">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.225 -17.035 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.781 -5.803 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.955 -16.719 18.71 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.310 -5.742 19.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.709 -16.430 32.93 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.873 -5.686 33.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.484 -16.165 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.468 -5.633 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>7.254844e-05 6.001517e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-06" name="South America, whole margin, M8.9 to 9.1, km 2211 to 3678">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.288 -20.757 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.701 -10.669 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.807 -20.692 19.37 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.298 -10.433 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.362 -20.632 33.31 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.926 -10.215 33.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.951 -20.575 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.582 -10.013 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>9.629641e-05 8.029391e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-07" name="South America, whole margin, M8.9 to 9.1, km 2811 to 3996">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.336 -23.617 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.456 -14.975 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.826 -23.648 21.07 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.151 -14.698 19.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.350 -23.676 34.67 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.872 -14.444 34.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.906 -23.700 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.614 -14.207 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>3.186087e-06 2.67083e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-08" name="South America, whole margin, M8.9 to 9.1, km 3211 to 4201">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.490 -25.463 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -73.719 -17.403 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.028 -25.509 20.61 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.444 -17.085 18.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.600 -25.550 34.34 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.193 -16.793 32.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.203 -25.587 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -72.964 -16.527 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001128286 9.419337e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-09" name="South America, whole margin, M8.9 to 9.1, km 3422 to 4989">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.487 -32.451 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.211 -18.652 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.030 -32.495 20.25 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.861 -18.372 18.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.608 -32.534 33.81 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.539 -18.112 32.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.221 -32.569 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.247 -17.876 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>7.526797e-05 6.235366e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-10" name="South America, whole margin, M8.9 to 9.1, km 4022 to 5545">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.447 -37.159 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.363 -23.849 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.822 -37.265 19.23 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.855 -23.882 21.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.234 -37.361 32.13 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.381 -23.912 34.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.695 -37.447 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.937 -23.938 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001330218 0.000110794</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-11" name="South America, whole margin, M8.9 to 9.1, km 4622 to 6086">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.017 -41.970 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.177 -29.187 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.459 -42.009 18.79 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.751 -29.258 19.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.944 -42.042 32.58 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.361 -29.321 33.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.475 -42.071 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -71.004 -29.378 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>6.58046e-05 5.453801e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-12" name="South America, whole margin, M8.9 to 9.1, km 5222 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.130 -34.494 10.08</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.627 -34.649 18.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.159 -34.790 32.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.730 -34.918 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.461309e-06 3.714286e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m890-13" name="South America, whole margin, M8.9 to 9.1, km 5533 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.421 -37.051 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.800 -37.161 19.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.216 -37.260 32.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.679 -37.349 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001940964 0.0001619493</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-01" name="South America, whole margin, M9.1 to 9.2, km 0 to 1253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.540 -2.700 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.086 -2.768 17.52 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.668 -2.831 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.280 -2.889 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>9.279163e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-02" name="South America, whole margin, M9.1 to 9.2, km 0 to 1936">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.854 -8.510 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.420 -8.320 18.94 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.020 -8.143 33.57 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.648 -7.978 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>3.490005e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-03" name="South America, whole margin, M9.1 to 9.2, km 600 to 2434">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.595 -12.330 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.339 2.525 8.81</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.218 -12.076 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -79.054 2.300 17.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.872 -11.841 32.67 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.796 2.096 32.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.554 -11.625 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.563 1.912 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>6.71041e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-04" name="South America, whole margin, M9.1 to 9.2, km 1201 to 3061">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.827 -16.563 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.437 -2.241 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.558 -16.261 18.82 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -81.012 -2.299 17.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.313 -15.985 33.03 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.623 -2.352 33.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.089 -15.732 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.261 -2.401 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001018318</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-05" name="South America, whole margin, M9.1 to 9.2, km 1801 to 3631">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.357 -20.337 10.18 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.325 -7.409 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.890 -20.233 19.65 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.866 -7.258 19.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.456 -20.135 33.46 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.442 -7.118 33.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.057 -20.044 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.045 -6.987 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>3.723694e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-06" name="South America, whole margin, M9.1 to 9.2, km 2401 to 4140">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.481 -24.912 11.02 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -78.744 -12.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.996 -24.954 21.19 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.372 -11.833 18.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.544 -24.991 34.80 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.030 -11.606 32.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.122 -25.025 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -77.715 -11.397 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001127885</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-07" name="South America, whole margin, M9.1 to 9.2, km 3001 to 4844">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.401 -31.145 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.237 -16.204 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.973 -31.173 19.69 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -74.968 -15.918 19.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.582 -31.197 33.31 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.722 -15.657 33.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.228 -31.217 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.498 -15.417 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.51558e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-08" name="South America, whole margin, M9.1 to 9.2, km 3602 to 5514">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.382 -36.886 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.417 -20.082 10.33</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.766 -37.001 19.25 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -70.959 -19.950 19.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.188 -37.106 32.35 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.535 -19.827 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.656 -37.199 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.144 -19.712 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.000158435</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-09" name="South America, whole margin, M9.1 to 9.2, km 4202 to 5837">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.757 -39.757 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.490 -25.468 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.212 -39.812 18.72 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.028 -25.514 20.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.708 -39.861 32.31 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.600 -25.555 34.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.250 -39.904 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.203 -25.592 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.353308e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-10" name="South America, whole margin, M9.1 to 9.2, km 4572 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -72.067 -28.759 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.643 -28.843 19.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.254 -28.920 33.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.898 -28.988 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.424008e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m910-11" name="South America, whole margin, M9.1 to 9.2, km 5296 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.516 -35.074 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -73.002 -35.238 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.524 -35.389 32.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.085 -35.524 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001513826</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-01" name="South America, whole margin, M9.2 to 9.3, km 0 to 1573">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.804 -5.473 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.337 -5.438 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.904 -5.405 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.503 -5.375 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0001028088</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-02" name="South America, whole margin, M9.2 to 9.3, km 0 to 2131">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.108 -10.075 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.692 -9.843 18.94 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.306 -9.627 33.22 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.949 -9.426 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>2.685082e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-03" name="South America, whole margin, M9.2 to 9.3, km 490 to 2642">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.437 -13.797 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.738 3.311 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.090 -13.505 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.416 3.110 16.94</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.770 -13.234 33.46 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.124 2.927 31.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.475 -12.983 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.860 2.762 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>7.719619e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-04" name="South America, whole margin, M9.2 to 9.3, km 1090 to 3263">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.329 -17.686 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.276 -1.288 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.049 -17.369 18.51 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.893 -1.367 17.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.793 -17.078 32.48 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.544 -1.438 32.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.560 -16.813 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.225 -1.504 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0001233429</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-05" name="South America, whole margin, M9.2 to 9.3, km 1691 to 3799">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.240 -21.847 10.26 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.645 -6.491 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.733 -21.849 19.55 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.174 -6.383 19.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.262 -21.850 33.23 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.738 -6.284 33.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.826 -21.849 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.332 -6.190 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.632633e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-06" name="South America, whole margin, M9.2 to 9.3, km 2291 to 4360">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.581 -26.899 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.259 -11.238 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.157 -26.965 19.64 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.885 -11.006 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.768 -27.025 33.30 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.541 -10.793 33.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.413 -27.079 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.224 -10.595 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.558286e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-07" name="South America, whole margin, M9.2 to 9.3, km 2891 to 5030">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.516 -32.831 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -75.957 -15.507 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.053 -32.886 20.26 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.679 -15.243 19.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.627 -32.936 33.78 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.426 -15.001 34.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.235 -32.981 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.193 -14.777 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0001325308</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-08" name="South America, whole margin, M9.2 to 9.3, km 3492 to 5683">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.634 -38.389 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.823 -19.173 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.030 -38.476 19.17 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.421 -18.933 19.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.466 -38.556 32.46 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.049 -18.710 32.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.948 -38.626 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.708 -18.505 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>3.601612e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-09" name="South America, whole margin, M9.2 to 9.3, km 4092 to 6260">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.198 -43.534 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.429 -24.477 11.25</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.644 -43.578 18.03 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.935 -24.514 21.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.137 -43.616 31.83 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.474 -24.548 35.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.680 -43.648 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -70.042 -24.578 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>3.808255e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-10" name="South America, whole margin, M9.2 to 9.3, km 4692 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.273 -29.794 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.847 -29.841 19.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.456 -29.883 33.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.100 -29.920 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>5.672363e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m920-11" name="South America, whole margin, M9.2 to 9.3, km 4991 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.488 -32.475 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.031 -32.520 20.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.608 -32.559 33.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.221 -32.594 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0001145998</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-01" name="South America, whole margin, M9.3 to 9.4, km 0 to 1955">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.788 -8.667 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.357 -8.470 18.91 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.959 -8.289 33.49 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.588 -8.119 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>9.688936e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-02" name="South America, whole margin, M9.3 to 9.4, km 0 to 2682">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.218 -14.076 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.879 -13.784 19.37 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.566 -13.513 33.67 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.277 -13.261 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>5.605303e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-03" name="South America, whole margin, M9.3 to 9.4, km 680 to 3360">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.620 -18.253 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.821 1.990 8.58</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.311 -17.956 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.527 1.758 17.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.027 -17.683 32.26 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.260 1.547 32.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.770 -17.434 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.018 1.356 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>7.310026e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-04" name="South America, whole margin, M9.3 to 9.4, km 1391 to 3955">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.301 -23.252 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.666 -3.899 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.791 -23.279 20.90 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.233 -3.971 19.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.315 -23.304 34.41 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.833 -4.037 34.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.871 -23.326 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.459 -4.099 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>1.292951e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-05" name="South America, whole margin, M9.3 to 9.4, km 2091 to 4645">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.217 -29.388 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.290 -9.764 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.790 -29.450 19.76 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.869 -9.535 18.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.399 -29.505 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.480 -9.323 33.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.042 -29.555 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.119 -9.126 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>6.876574e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-06" name="South America, whole margin, M9.3 to 9.4, km 2751 to 5321">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.644 -35.279 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -76.818 -14.566 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.120 -35.441 19.06 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.494 -14.278 19.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.632 -35.589 32.77 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.196 -14.012 33.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.182 -35.724 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -75.920 -13.765 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>7.805106e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-07" name="South America, whole margin, M9.3 to 9.4, km 3422 to 6074">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.000 -41.864 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.211 -18.652 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.441 -41.903 18.82 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.861 -18.372 18.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.925 -41.937 32.60 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.539 -18.112 32.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.454 -41.966 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.247 -17.876 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>5.461557e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-08" name="South America, whole margin, M9.3 to 9.4, km 4092 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.429 -24.477 11.25</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.935 -24.514 21.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.474 -24.548 35.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -70.042 -24.578 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>4.764133e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m930-09" name="South America, whole margin, M9.3 to 9.4, km 4540 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.988 -28.488 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.564 -28.579 19.78</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.176 -28.662 33.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.820 -28.736 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>0.0001604054</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-01" name="South America, whole margin, M9.4 to 9.5, km 0 to 2423">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.643 -12.250 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.268 -11.998 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.923 -11.766 32.70 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.606 -11.552 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>0.0001667272</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-02" name="South America, whole margin, M9.4 to 9.5, km 0 to 3335">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.800 -18.102 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.501 -17.799 18.41 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.227 -17.521 32.27 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.979 -17.268 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>6.213638e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-03" name="South America, whole margin, M9.4 to 9.5, km 840 to 4039">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.381 -24.007 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.613 0.811 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.874 -24.042 21.23 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.267 0.619 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.401 -24.072 34.87 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.953 0.444 31.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.959 -24.099 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.669 0.287 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>7.348848e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-04" name="South America, whole margin, M9.4 to 9.5, km 1721 to 4955">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.471 -32.148 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.570 -6.744 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.020 -32.188 20.08 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.101 -6.623 19.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.606 -32.223 33.65 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.667 -6.510 33.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.228 -32.254 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.262 -6.405 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>0.0001151995</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-05" name="South America, whole margin, M9.4 to 9.5, km 2541 to 5728">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.667 -38.789 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.011 -13.094 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.091 -38.869 19.01 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.645 -12.818 18.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.555 -38.941 32.51 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.308 -12.562 32.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.064 -39.005 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -76.997 -12.327 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>2.002107e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-06" name="South America, whole margin, M9.4 to 9.5, km 3391 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.406 -18.450 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.078 -18.161 18.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.777 -17.894 32.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.504 -17.650 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>3.935496e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m940-07" name="South America, whole margin, M9.4 to 9.5, km 4047 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.388 -24.076 11.02</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.883 -24.111 21.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.411 -24.142 34.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.970 -24.169 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>0.0002188251</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m950-01" name="South America, whole margin, M9.5 to 9.6, km 0 to 3054">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.874 -16.526 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.606 -16.225 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.360 -15.950 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.137 -15.698 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>0.0001556369</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m950-02" name="South America, whole margin, M9.5 to 9.6, km 0 to 4002">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.342 -23.671 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.833 -23.703 21.10 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.357 -23.731 34.69 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.913 -23.755 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>6.054297e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m950-03" name="South America, whole margin, M9.5 to 9.6, km 1060 to 5104">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.611 -33.501 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.221 -1.030 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.146 -33.586 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.845 -1.121 17.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.715 -33.662 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.503 -1.203 32.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.320 -33.731 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.191 -1.278 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>4.634788e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m950-04" name="South America, whole margin, M9.5 to 9.6, km 2101 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.247 -9.842 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.827 -9.613 18.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.439 -9.399 33.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.079 -9.201 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>1.490736e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_whole_m950-05" name="South America, whole margin, M9.5 to 9.6, km 3530 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.652 -19.477 10.18</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.227 -19.273 19.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.833 -19.083 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.471 -18.906 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>0.0002698306</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-01" name="South America, Ecuador-Colombia, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.375 7.139 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.708 7.368 20.10 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.079 7.584 35.16 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.482 7.788 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001851894 0.001449907 0.001136428 0.000891725 0.0007005152</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-02" name="South America, Ecuador-Colombia, M6.5 to 7, km 0 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.964 5.362 8.19 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.540 5.354 16.73 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.153 5.346 31.52 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.802 5.339 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0165595 0.01300754 0.01022904 0.008053314 0.006347803</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-03" name="South America, Ecuador-Colombia, M6.5 to 7, km 231 to 367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.216 4.294 8.32 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.966 5.487 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.864 4.171 17.02 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.528 5.498 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.545 4.059 31.64 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.127 5.509 31.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.261 3.959 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.761 5.518 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006601703 0.00518525 0.004077333 0.003209843 0.002529889</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-04" name="South America, Ecuador-Colombia, M6.5 to 7, km 351 to 499">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.783 3.251 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.169 4.429 8.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.463 3.046 16.93 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.811 4.317 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.173 2.860 31.84 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.487 4.215 31.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.911 2.692 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.198 4.124 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006010259 0.004721779 0.003713731 0.002924258 0.002305315</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-05" name="South America, Ecuador-Colombia, M6.5 to 7, km 482 to 682">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.833 1.976 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.538 1.744 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.270 1.533 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.028 1.343 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006060314 0.004761583 0.003745421 0.002949518 0.002325475</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-06" name="South America, Ecuador-Colombia, M6.5 to 7, km 662 to 784">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.385 1.255 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.715 2.115 8.58</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.049 1.039 16.78 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.424 1.882 17.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.744 0.842 31.53 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.160 1.672 32.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.469 0.664 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.921 1.481 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003067312 0.002411129 0.001897482 0.001494987 0.001179257</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-07" name="South America, Ecuador-Colombia, M6.5 to 7, km 762 to 1125">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.332 -1.590 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.286 1.424 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.940 -1.657 17.70 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.956 1.200 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.582 -1.718 32.81 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.656 0.995 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.253 -1.773 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.385 0.810 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01471891 0.01156106 0.009091011 0.007156931 0.005640932</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-08" name="South America, Ecuador-Colombia, M6.5 to 7, km 1103 to 1223">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.478 -2.435 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.297 -1.401 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.041 -2.497 17.61 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.910 -1.475 17.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.639 -2.553 32.95 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.558 -1.542 32.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.266 -2.606 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.235 -1.604 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006085564 0.004778831 0.003756941 0.002956971 0.00233007</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-09" name="South America, Ecuador-Colombia, M6.5 to 7, km 1204 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005790335 0.004549376 0.003578412 0.002817912 0.002221629</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m650-10" name="South America, Ecuador-Colombia, M6.5 to 7, km 1279 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.598 -2.922 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.133 -2.999 17.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.705 -3.069 32.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.306 -3.134 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001357981 0.001060903 0.0008297087 0.0006496131 0.0005091838</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-01" name="South America, Ecuador-Colombia, M7 to 7.5, km 0 to 71">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.275 6.850 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.652 7.058 19.23 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.068 7.252 34.57 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.514 7.435 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001047695 0.0008266981 0.0006531301 0.0005166728 0.0004092834</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-02" name="South America, Ecuador-Colombia, M7 to 7.5, km 0 to 269">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.997 5.151 8.12 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.589 5.114 16.56 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.217 5.080 31.27 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.883 5.050 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004730311 0.003737411 0.002956668 0.002342108 0.001857861</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-03" name="South America, Ecuador-Colombia, M7 to 7.5, km 231 to 403">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.344 3.996 8.26 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.966 5.487 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.002 3.848 17.11 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.528 5.498 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.692 3.713 31.81 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.127 5.509 31.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.414 3.592 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.761 5.518 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002143085 0.001693221 0.001339491 0.00106106 0.0008416742</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-04" name="South America, Ecuador-Colombia, M7 to 7.5, km 361 to 525">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.925 3.057 8.03 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.199 4.342 8.31</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.613 2.841 16.94 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.845 4.223 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.331 2.645 31.84 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.525 4.115 31.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.076 2.469 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.238 4.018 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001627828 0.001286287 0.001017696 0.0008062549 0.0006396326</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-05" name="South America, Ecuador-Colombia, M7 to 7.5, km 482 to 806">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.478 1.090 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.138 0.882 16.79 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.828 0.693 31.51 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.549 0.522 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002571149 0.002032355 0.00160852 0.001274766 0.001011679</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-06" name="South America, Ecuador-Colombia, M7 to 7.5, km 752 to 1136">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.348 -1.684 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.953 -1.748 17.74 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.592 -1.806 32.87 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.260 -1.859 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004295674 0.003393863 0.002684776 0.002126643 0.001686879</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-07" name="South America, Ecuador-Colombia, M7 to 7.5, km 1083 to 1232">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.497 -2.518 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.054 -2.582 17.57 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.647 -2.640 32.90 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.269 -2.694 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001889547 0.00149234 0.001180124 0.0009344559 0.0007409534</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-08" name="South America, Ecuador-Colombia, M7 to 7.5, km 1184 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.414 -2.095 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.997 -2.155 17.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.615 -2.209 32.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.261 -2.260 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001163544 0.0009211633 0.0007301949 0.0005795759 0.0004606591</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m700-09" name="South America, Ecuador-Colombia, M7 to 7.5, km 1244 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001117355 0.0008800075 0.0006939362 0.0005479163 0.000433213</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-01" name="South America, Ecuador-Colombia, M7.5 to 8, km 0 to 137">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.089 6.308 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.549 6.452 17.68 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.047 6.585 33.18 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.576 6.709 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007249559 0.0005772713 0.0004604742 0.0003680292 0.0002948018</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-02" name="South America, Ecuador-Colombia, M7.5 to 8, km 0 to 307">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.066 4.818 8.10 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.682 4.742 16.52 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.333 4.672 31.18 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.021 4.610 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001157375 0.0009202529 0.0007330022 0.0005850053 0.0004679349</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-03" name="South America, Ecuador-Colombia, M7.5 to 8, km 221 to 443">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.515 3.669 8.12 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.968 5.576 8.09</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.181 3.494 17.08 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.520 5.601 16.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.879 3.335 31.90 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.109 5.624 31.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.607 3.191 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.732 5.645 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006788114 0.0005400583 0.0004304258 0.0003437279 0.0002751103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-04" name="South America, Ecuador-Colombia, M7.5 to 8, km 351 to 569">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.160 2.746 8.46 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.169 4.429 8.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.866 2.523 17.53 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.811 4.317 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.600 2.321 32.23 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.487 4.215 31.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.360 2.138 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.198 4.124 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004785107 0.0003807662 0.0003035387 0.0002424707 0.0001941417</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-05" name="South America, Ecuador-Colombia, M7.5 to 8, km 471 to 858">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.678 0.670 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.645 3.452 8.03</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.329 0.487 16.78 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.318 3.260 16.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.012 0.320 31.48 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -78.022 3.086 31.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.727 0.169 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.755 2.929 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007244755 0.000576612 0.000459773 0.0003673713 0.0002942358</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-06" name="South America, Ecuador-Colombia, M7.5 to 8, km 742 to 1167">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.391 -1.954 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.188 1.574 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.982 -2.015 17.72 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.864 1.343 16.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.607 -2.071 32.94 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.569 1.132 31.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.260 -2.122 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.303 0.942 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001309857 0.001041871 0.000830174 0.0006628005 0.0005303612</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-07" name="South America, Ecuador-Colombia, M7.5 to 8, km 1053 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.207 -0.969 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.833 -1.063 17.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.493 -1.148 32.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.183 -1.225 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005226748 0.0004157973 0.000331338 0.0002645329 0.0002116456</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m750-08" name="South America, Ecuador-Colombia, M7.5 to 8, km 1172 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.397 -1.991 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.986 -2.052 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.609 -2.107 32.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -2.158 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000822993 0.0006548902 0.0005220534 0.0004170005 0.0003338563</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-01" name="South America, Ecuador-Colombia, M8 to 8.3, km 0 to 202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.971 5.738 8.01 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.504 5.789 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.075 5.835 31.97 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.679 5.877 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004757979 0.0003835104 0.0003100974</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-02" name="South America, Ecuador-Colombia, M8 to 8.3, km 0 to 347">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.157 4.464 8.28 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.798 4.355 16.90 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.472 4.256 31.50 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.181 4.167 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.981988e-05 7.171109e-05 5.741561e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-03" name="South America, Ecuador-Colombia, M8 to 8.3, km 191 to 477">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.672 3.408 8.01 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.982 5.843 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.346 3.213 16.97 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 5.911 16.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.050 3.036 31.88 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.060 5.974 32.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.784 2.877 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.651 6.031 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002877462 0.0002315006 0.0001868223</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-04" name="South America, Ecuador-Colombia, M8 to 8.3, km 311 to 618">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.442 2.407 8.87 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.074 4.779 8.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.159 2.180 18.02 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.693 4.699 16.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.903 1.974 32.56 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.347 4.626 31.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.671 1.788 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -77.038 4.561 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001367578 0.000110147 8.900306e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-05" name="South America, Ecuador-Colombia, M8 to 8.3, km 441 to 970">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.021 -0.265 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.506 3.684 8.12</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.663 -0.395 17.06 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.171 3.510 17.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.338 -0.513 31.84 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.869 3.352 31.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.045 -0.619 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.596 3.210 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003230331 0.0002599331 0.0002098219</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-06" name="South America, Ecuador-Colombia, M8 to 8.3, km 762 to 1216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.465 -2.374 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.286 1.424 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.031 -2.434 17.64 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.956 1.200 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.634 -2.489 32.98 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.656 0.995 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.265 -2.540 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.385 0.810 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003283415 0.0002639642 0.0002128569</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-07" name="South America, Ecuador-Colombia, M8 to 8.3, km 1013 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.122 -0.628 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.756 -0.739 17.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.424 -0.839 32.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.123 -0.930 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.757415e-06 7.852265e-06 6.338829e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m800-08" name="South America, Ecuador-Colombia, M8 to 8.3, km 1087 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.271 -1.261 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.889 -1.341 17.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.541 -1.413 32.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.222 -1.479 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004368637 0.0003519153 0.000284378</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-01" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 0 to 263">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.986 5.201 8.15 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.575 5.171 16.61 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.201 5.143 31.33 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.863 5.117 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003011716 0.0002446392</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-02" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 0 to 407">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.364 3.956 8.24 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.023 3.804 17.11 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.714 3.666 31.82 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.437 3.543 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.27495e-05 1.846569e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-03" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 181 to 541">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.010 2.943 8.19 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.706 2.724 17.16 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.430 2.525 31.99 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.181 2.346 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000139252 0.0001126808</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-04" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 301 to 700">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.936 1.852 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.056 4.868 8.06</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.636 1.621 17.61 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.668 4.796 16.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.363 1.411 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.315 4.732 31.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.116 1.221 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.999 4.673 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.718887e-05 6.281557e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-05" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 441 to 1070">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.239 -1.113 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.506 3.684 8.12</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.861 -1.200 17.44 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.171 3.510 17.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.517 -1.278 32.43 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.869 3.352 31.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.203 -1.350 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.596 3.210 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002068405 0.0001677122</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-06" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 772 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.331 1.347 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.999 1.126 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.696 0.925 31.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.423 0.743 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.601754e-05 6.942596e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m830-07" name="South America, Ecuador-Colombia, M8.3 to 8.5, km 1005 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.104 -0.563 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.740 -0.677 17.17</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.409 -0.781 32.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.110 -0.875 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002654244 0.000215915</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-01" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 0 to 342">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.143 4.505 8.28 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.781 4.400 16.87 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.454 4.304 31.47 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.161 4.218 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002728687 0.000221485</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-02" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 0 to 495">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.766 3.274 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.445 3.070 16.94 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.154 2.885 31.85 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.892 2.719 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.600754e-05 1.294619e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-03" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 161 to 677">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.800 2.015 8.58 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.033 6.108 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.506 1.783 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.520 6.220 17.31</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.239 1.572 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.044 6.323 32.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.998 1.382 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.600 6.420 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.047254e-05 4.820283e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-04" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 291 to 1195">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.429 -2.191 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.007 -2.250 17.70 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.620 -2.303 33.01 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.261 -2.353 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.824108e-05 4.594039e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-05" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 762 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.286 1.424 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.956 1.200 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.656 0.995 31.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.385 0.810 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.477622e-06 2.003663e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m850-06" name="South America, Ecuador-Colombia, M8.5 to 8.7, km 846 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.637 0.762 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.290 0.573 16.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.974 0.401 31.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.690 0.246 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003137525 0.0002547884</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m870-01" name="South America, Ecuador-Colombia, M8.7 to 8.9, km 0 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.066 2.868 8.29 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.766 2.647 17.30 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.494 2.447 32.08 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.249 2.267 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002925452 0.000132982</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m870-02" name="South America, Ecuador-Colombia, M8.7 to 8.9, km 0 to 745">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.201 1.556 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.876 1.326 16.80 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.581 1.116 31.59 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.314 0.926 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.220918e-05 5.510555e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m870-03" name="South America, Ecuador-Colombia, M8.7 to 8.9, km 171 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.013 6.020 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.511 6.118 17.17</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.047 6.207 32.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.614 6.291 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.900277e-05 4.982032e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m870-04" name="South America, Ecuador-Colombia, M8.7 to 8.9, km 576 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.204 2.691 8.55</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.913 2.468 17.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.649 2.265 32.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.410 2.082 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.000308416 0.0001259291</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m890-01" name="South America, Ecuador-Colombia, M8.9 to 9.1, km 0 to 974">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.030 -0.295 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.672 -0.423 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.347 -0.540 31.86 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.053 -0.645 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>9.3505e-05 9.916893e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m890-02" name="South America, Ecuador-Colombia, M8.9 to 9.1, km 0 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>7.431056e-06 7.983196e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m890-03" name="South America, Ecuador-Colombia, M8.9 to 9.1, km 221 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.968 5.575 8.09</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.520 5.600 16.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.109 5.623 31.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.733 5.643 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001169111 0.0001244421</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m910-01" name="South America, Ecuador-Colombia, M9.1 to 9.2, km 0 to 1253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.540 -2.699 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.086 -2.768 17.52 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.668 -2.831 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.280 -2.889 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.393659e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m910-02" name="South America, Ecuador-Colombia, M9.1 to 9.2, km 0 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.802964e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m910-03" name="South America, Ecuador-Colombia, M9.1 to 9.2, km 47 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.343 7.045 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.689 7.270 19.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.072 7.481 35.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.486 7.680 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.000180065</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_ecuador-colombia_m920-01" name="South America, Ecuador-Colombia, M9.2 to 9.5, km 0 to 1314">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.611 -3.241 8.82 -81.629 -3.057 8.00 -81.589 -2.883 8.00 -81.519 -2.620 8.00 -81.442 -2.269 8.00 -81.345 -1.661 8.00 -81.265 -1.227 8.00 -81.168 -0.797 8.00 -81.029 -0.289 8.00 -80.860 0.214 8.00 -80.661 0.712 8.00 -80.466 1.115 8.00 -80.241 1.502 8.00 -80.082 1.717 8.00 -79.946 1.839 8.52 -79.832 1.977 8.57 -79.599 2.252 8.58 -79.405 2.443 8.94 -79.121 2.794 8.38 -78.905 3.084 8.00 -78.692 3.374 8.00 -78.459 3.762 8.16 -78.259 4.170 8.34 -78.110 4.601 8.26 -78.038 4.957 8.00 -77.963 5.309 8.22 -77.971 5.754 8.00 -77.993 5.932 8.00 -78.053 6.195 8.00 -78.133 6.452 8.00 -78.193 6.615 8.00 -78.334 7.021 8.00 -78.365 7.101 8.00 -78.386 7.185 8.00 -78.380 7.274 8.00 -78.374 7.356 8.00 -78.353 7.439 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.159 -3.323 18.57 -81.163 -3.138 17.45 -81.124 -2.958 17.51 -81.070 -2.685 17.52 -81.015 -2.327 17.69 -80.951 -1.725 17.74 -80.884 -1.308 17.51 -80.799 -0.899 17.26 -80.670 -0.417 17.07 -80.507 0.057 16.87 -80.313 0.526 16.77 -80.126 0.906 16.79 -79.914 1.273 16.77 -79.765 1.482 16.90 -79.646 1.608 17.60 -79.537 1.745 17.69 -79.311 2.020 17.71 -79.123 2.217 18.10 -78.825 2.572 17.44 -78.592 2.868 16.89 -78.367 3.177 16.96 -78.123 3.593 17.12 -77.913 4.036 17.11 -77.744 4.504 16.80 -77.642 4.894 16.35 -77.545 5.293 16.72 -77.503 5.807 16.78 -77.502 6.015 17.03 -77.529 6.322 17.45 -77.575 6.616 17.98 -77.611 6.801 18.41 -77.683 7.245 19.83 -77.703 7.330 20.26 -77.715 7.417 19.89 -77.722 7.501 19.93 -77.700 7.589 20.67 -77.662 7.677 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.742 -3.399 33.53 -80.733 -3.212 32.76 -80.696 -3.027 32.85 -80.656 -2.746 32.85 -80.624 -2.380 33.03 -80.591 -1.783 32.86 -80.537 -1.382 32.54 -80.463 -0.992 32.15 -80.345 -0.534 31.85 -80.187 -0.085 31.59 -79.997 0.356 31.47 -79.817 0.715 31.52 -79.616 1.065 31.56 -79.477 1.268 31.69 -79.372 1.398 32.21 -79.270 1.534 32.29 -79.050 1.809 32.33 -78.868 2.013 32.61 -78.557 2.370 32.17 -78.308 2.673 31.81 -78.073 2.998 31.87 -77.818 3.441 31.91 -77.599 3.914 31.73 -77.412 4.415 31.40 -77.282 4.837 31.04 -77.165 5.277 31.46 -77.072 5.856 31.99 -77.049 6.092 32.40 -77.042 6.439 32.93 -77.054 6.769 33.50 -77.066 6.974 33.87 -77.069 7.455 35.09 -77.077 7.544 35.20 -77.081 7.634 35.12 -77.103 7.714 35.23 -77.063 7.807 35.70 -77.008 7.901 35.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.353 -3.469 50.00 -80.333 -3.280 50.00 -80.298 -3.091 50.00 -80.272 -2.802 50.00 -80.261 -2.429 50.00 -80.260 -1.837 50.00 -80.219 -1.449 50.00 -80.159 -1.076 50.00 -80.052 -0.640 50.00 -79.898 -0.214 50.00 -79.712 0.204 50.00 -79.538 0.543 50.00 -79.347 0.877 50.00 -79.216 1.074 50.00 -79.125 1.208 50.00 -79.028 1.344 50.00 -78.815 1.619 50.00 -78.637 1.828 50.00 -78.316 2.188 50.00 -78.052 2.497 50.00 -77.807 2.836 50.00 -77.543 3.303 50.00 -77.319 3.806 50.00 -77.116 4.336 50.00 -76.960 4.786 50.00 -76.820 5.263 50.00 -76.674 5.900 50.00 -76.628 6.162 50.00 -76.586 6.548 50.00 -76.564 6.913 50.00 -76.551 7.136 50.00 -76.487 7.653 50.00 -76.484 7.747 50.00 -76.481 7.839 50.00 -76.514 7.915 50.00 -76.457 8.014 50.00 -76.387 8.112 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>2.162735e-05 3.124628e-05 1.448376e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-01" name="South America, Peru, M6.5 to 7, km 1314 to 1352">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.607 -3.571 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.177 -3.651 20.00 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.779 -3.725 34.38 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.407 -3.793 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000813228 0.0006303324 0.0004892087 0.0003802 0.0002959039</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-02" name="South America, Peru, M6.5 to 7, km 1314 to 1598">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.792 -5.692 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.322 -5.640 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.886 -5.591 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.482 -5.546 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01222024 0.009596474 0.007548887 0.005948569 0.004695908</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-03" name="South America, Peru, M6.5 to 7, km 1574 to 2204">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.804 -5.483 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.336 -5.447 19.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.961 -10.162 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.903 -5.413 33.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.615 -9.959 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.502 -5.382 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03150811 0.02473227 0.01944653 0.0153171 0.01208612</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-04" name="South America, Peru, M6.5 to 7, km 2184 to 2783">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.631 -14.784 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.848 -10.469 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.316 -14.500 19.61 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.438 -10.234 18.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.026 -14.239 33.94 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.060 -10.015 33.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.758 -13.996 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.709 -9.813 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02575241 0.02022064 0.01590415 0.01253097 0.009890908</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-05" name="South America, Peru, M6.5 to 7, km 2763 to 3350">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.697 -18.189 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -76.749 -14.649 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.392 -17.889 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.427 -14.362 19.58</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.112 -17.614 32.26 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.132 -14.098 33.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.859 -17.363 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -75.859 -13.852 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02023332 0.01588627 0.01249439 0.009843874 0.007769522</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-06" name="South America, Peru, M6.5 to 7, km 3333 to 3478">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.895 -19.067 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.819 -18.086 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.502 -18.818 18.95 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.521 -17.783 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.140 -18.586 32.72 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.248 -17.504 32.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.808 -18.373 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.001 -17.251 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005991207 0.004703196 0.003698363 0.002913286 0.002298972</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-07" name="South America, Peru, M6.5 to 7, km 3463 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -71.973 -18.951 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.591 -18.691 18.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.239 -18.450 32.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.918 -18.228 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01889809 0.01483365 0.01166311 0.00918621 0.007248263</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m650-08" name="South America, Peru, M6.5 to 7, km 3778 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.248 -21.656 10.08</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.741 -21.649 19.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.270 -21.641 33.15</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.835 -21.632 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001027123 0.0008007557 0.000625228 0.0004889474 0.0003829977</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-01" name="South America, Peru, M7 to 7.5, km 1314 to 1391">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.667 -3.901 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.234 -3.973 19.93 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.834 -4.039 34.48 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.459 -4.101 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005261832 0.0004143326 0.0003268569 0.0002583424 0.000204599</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-02" name="South America, Peru, M7 to 7.5, km 1314 to 1738">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.521 -6.887 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.054 -6.759 19.21 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.621 -6.639 33.67 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.217 -6.528 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00537754 0.004260488 0.003382045 0.002690124 0.00214424</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-03" name="South America, Peru, M7 to 7.5, km 1684 to 2343">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.004 -11.630 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.659 -6.432 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.636 -11.394 18.75 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.188 -6.329 19.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.298 -11.177 33.09 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.752 -6.232 33.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.986 -10.976 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.346 -6.142 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.009442387 0.007478288 0.005934248 0.004718471 0.003759625</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-04" name="South America, Peru, M7 to 7.5, km 2293 to 2882">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.014 -15.448 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.246 -11.256 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.734 -15.183 19.66 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.873 -11.024 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.478 -14.940 34.02 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.530 -10.811 33.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.242 -14.716 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.213 -10.613 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.006939984 0.005498514 0.00436493 0.003472028 0.002767571</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-05" name="South America, Peru, M7 to 7.5, km 2833 to 3366">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.580 -18.287 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.321 -15.122 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.268 -17.991 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.025 -14.850 19.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.982 -17.719 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.754 -14.600 34.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.723 -17.471 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.503 -14.368 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005133955 0.004067487 0.003228828 0.002568249 0.002047097</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-06" name="South America, Peru, M7 to 7.5, km 3323 to 3502">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.754 -19.245 10.30 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.891 -18.026 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.352 -19.018 19.56 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.597 -17.721 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.980 -18.807 33.19 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.328 -17.440 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.638 -18.612 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.085 -17.184 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002019107 0.001598962 0.001268705 0.001008686 0.0008036377</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-07" name="South America, Peru, M7 to 7.5, km 3463 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -71.973 -18.951 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.591 -18.691 18.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.239 -18.450 32.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.918 -18.228 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005208601 0.004125262 0.003273593 0.00260297 0.002074055</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m700-08" name="South America, Peru, M7 to 7.5, km 3745 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.252 -21.357 10.04</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.754 -21.334 19.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.292 -21.311 33.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.865 -21.288 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006635828 0.0005235756 0.0004138842 0.0003278122 0.0002601696</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-01" name="South America, Peru, M7.5 to 8, km 1314 to 1471">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.767 -4.591 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.320 -4.625 19.44 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.906 -4.656 33.75 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.521 -4.685 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004234449 0.0003388437 0.0002718225 0.0002186582 0.0001764345</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-02" name="South America, Peru, M7.5 to 8, km 1314 to 2036">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.512 -9.329 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.085 -9.109 18.84 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.691 -8.905 33.19 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.325 -8.715 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002845299 0.00227699 0.001826767 0.001469588 0.00118585</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-03" name="South America, Peru, M7.5 to 8, km 1924 to 2644">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.427 -13.810 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.080 -13.518 19.20 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.761 -13.247 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.465 -12.996 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002791121 0.002234352 0.001793157 0.001443054 0.001164876</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-04" name="South America, Peru, M7.5 to 8, km 2533 to 3042">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.957 -16.453 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.055 -13.040 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.689 -16.156 18.89 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.688 -12.765 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.443 -15.883 33.10 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.350 -12.511 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.220 -15.634 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.038 -12.277 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001449436 0.001160495 0.0009315029 0.0007497683 0.0006053511</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-05" name="South America, Peru, M7.5 to 8, km 2933 to 3407">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.302 -18.551 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.691 -15.777 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.964 -18.266 18.49 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.419 -15.508 19.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.652 -18.002 32.32 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.171 -15.262 33.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.369 -17.761 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -74.944 -15.035 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001201037 0.0009621323 0.000772703 0.0006222931 0.0005027106</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-06" name="South America, Peru, M7.5 to 8, km 3313 to 3531">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.649 -19.484 10.17 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.223 -19.280 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.829 -19.090 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.466 -18.914 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006529993 0.0005223232 0.0004188479 0.0003367964 0.0002716481</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-07" name="South America, Peru, M7.5 to 8, km 3443 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.084 -18.803 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.718 -18.532 18.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.380 -18.280 32.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.073 -18.050 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001353768 0.001083365 0.0008691357 0.0006991676 0.0005641368</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m750-08" name="South America, Peru, M7.5 to 8, km 3680 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.286 -20.777 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.805 -20.715 19.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.359 -20.656 33.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.947 -20.600 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000511404 0.0004090357 0.0003279736 0.0002636973 0.0002126676</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-01" name="South America, Peru, M8 to 8.3, km 1314 to 1563">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.809 -5.390 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.342 -5.361 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.911 -5.334 33.35 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.510 -5.309 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002396135 0.0001952229 0.0001597617</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-02" name="South America, Peru, M8 to 8.3, km 1314 to 2123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.149 -10.010 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.731 -9.778 18.94 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.345 -9.563 33.22 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.988 -9.363 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0009258359 0.0007522418 0.0006138124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-03" name="South America, Peru, M8 to 8.3, km 1924 to 2729">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.946 -14.412 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.617 -14.122 19.51 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.314 -13.854 33.83 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.034 -13.604 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0009357989 0.0007609153 0.0006214014</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-04" name="South America, Peru, M8 to 8.3, km 2533 to 3325">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.872 -18.042 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.055 -13.040 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.577 -17.737 18.41 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.688 -12.765 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.307 -17.456 32.27 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.350 -12.511 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.063 -17.202 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.038 -12.277 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007151407 0.0005815012 0.0004748931</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-05" name="South America, Peru, M8 to 8.3, km 3143 to 3488">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.840 -19.148 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.233 -17.029 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.440 -18.906 19.05 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -73.963 -16.714 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.070 -18.681 32.81 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -73.717 -16.424 32.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.732 -18.474 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -73.492 -16.159 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002201064 0.0001790889 0.0001463566</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-06" name="South America, Peru, M8 to 8.3, km 3323 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.891 -18.026 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.597 -17.721 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.328 -17.440 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.085 -17.184 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004949259 0.0004018209 0.000327603</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m800-07" name="South America, Peru, M8 to 8.3, km 3612 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.390 -20.167 10.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.929 -20.046 19.78</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.501 -19.932 33.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.106 -19.826 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002618526 0.0002133079 0.0001745322</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-01" name="South America, Peru, M8.3 to 8.5, km 1314 to 1648">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.732 -6.128 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.260 -6.044 19.17 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.823 -5.966 33.47 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.416 -5.892 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001649457 0.0001362498</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-02" name="South America, Peru, M8.3 to 8.5, km 1314 to 2205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.733 -10.627 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.328 -10.392 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.954 -10.173 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.608 -9.970 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0005005677 0.0004120718</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-03" name="South America, Peru, M8.3 to 8.5, km 1924 to 2811">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.459 -14.971 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.155 -14.695 19.66 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.875 -14.440 34.00 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.617 -14.203 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000510011 0.0004202324</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-04" name="South America, Peru, M8.3 to 8.5, km 2533 to 3398">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.360 -18.495 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.055 -13.040 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.027 -18.208 18.48 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.688 -12.765 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.721 -17.942 32.31 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.350 -12.511 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.444 -17.700 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.038 -12.277 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003746523 0.0003086544</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-05" name="South America, Peru, M8.3 to 8.5, km 3143 to 3547">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.587 -19.622 10.26 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.233 -17.029 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.153 -19.436 19.69 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -73.963 -16.714 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.750 -19.261 33.36 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -73.717 -16.424 32.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.380 -19.100 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -73.492 -16.159 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001382059 0.0001140471</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-06" name="South America, Peru, M8.3 to 8.5, km 3313 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000145399 0.0001190885</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m830-07" name="South America, Peru, M8.3 to 8.5, km 3549 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.581 -19.635 10.27</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.146 -19.450 19.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.744 -19.277 33.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.373 -19.116 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002320881 0.0001918441</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-01" name="South America, Peru, M8.5 to 8.7, km 1314 to 1756">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-81.469 -7.038 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-81.004 -6.903 19.19 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.572 -6.777 33.70 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-80.170 -6.659 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002093395 0.0001741382</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-02" name="South America, Peru, M8.5 to 8.7, km 1314 to 2296">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.234 -11.273 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.861 -11.042 18.86 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.519 -10.828 33.28 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.202 -10.631 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002842503 0.000234352</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-03" name="South America, Peru, M8.5 to 8.7, km 1924 to 2914">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.809 -15.658 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.536 -15.393 19.55 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.287 -15.150 33.90 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.058 -14.925 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003195452 0.0002638788</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-04" name="South America, Peru, M8.5 to 8.7, km 2533 to 3487">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.844 -19.141 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.055 -13.040 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.445 -18.899 19.05 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.688 -12.765 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.076 -18.673 32.80 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.350 -12.511 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.737 -18.466 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.038 -12.277 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.000252206 0.000208507</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-05" name="South America, Peru, M8.5 to 8.7, km 3143 to 3641">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.339 -20.431 10.12 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.233 -17.029 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.868 -20.336 19.57 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -73.963 -16.714 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.432 -20.247 33.43 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -73.717 -16.424 32.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.030 -20.164 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -73.492 -16.159 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.225443e-05 2.623648e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-06" name="South America, Peru, M8.5 to 8.7, km 3333 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.819 -18.086 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.521 -17.783 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.248 -17.504 32.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.001 -17.251 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.009945e-05 8.355548e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m850-07" name="South America, Peru, M8.5 to 8.7, km 3460 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -71.985 -18.932 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.605 -18.671 18.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.255 -18.428 32.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.935 -18.205 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002995059 0.0002486798</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-01" name="South America, Peru, M8.7 to 8.9, km 1314 to 1982">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-80.698 -8.889 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-80.268 -8.684 18.87 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-79.871 -8.494 33.37 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-79.502 -8.318 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002482386 0.0001619022</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-02" name="South America, Peru, M8.7 to 8.9, km 1314 to 2481">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-78.352 -12.681 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.975 -12.416 18.59 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.628 -12.171 32.69 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-77.310 -11.945 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002457297 9.553199e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-03" name="South America, Peru, M8.7 to 8.9, km 1924 to 3113">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.446 -16.862 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.177 -16.552 18.75 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.931 -16.267 32.97 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.706 -16.006 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002953193 0.0001482878</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-04" name="South America, Peru, M8.7 to 8.9, km 2503 to 3633">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.352 -20.361 10.17 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.226 -12.834 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.884 -20.260 19.63 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.853 -12.565 18.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.450 -20.164 33.45 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.510 -12.316 32.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.050 -20.075 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.194 -12.086 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001524833 5.35501e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-05" name="South America, Peru, M8.7 to 8.9, km 3113 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.451 -16.859 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.181 -16.548 18.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -73.935 -16.264 32.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -73.711 -16.003 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.678734e-06 3.273826e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m870-06" name="South America, Peru, M8.7 to 8.9, km 3243 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -73.477 -17.576 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.200 -17.258 18.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -72.946 -16.965 32.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -72.716 -16.699 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0003121896 0.0001848488</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m890-01" name="South America, Peru, M8.9 to 9.1, km 1314 to 2330">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-79.064 -11.527 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.697 -11.293 18.79 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-78.360 -11.078 33.17 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-78.049 -10.879 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0002887933 0.0001810397</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m890-02" name="South America, Peru, M8.9 to 9.1, km 1314 to 2804">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.497 -14.930 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.190 -14.651 19.65 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.909 -14.395 33.98 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.648 -14.157 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>3.766118e-05 6.900777e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m890-03" name="South America, Peru, M8.9 to 9.1, km 1924 to 3452">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.030 -18.867 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.657 -18.600 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.312 -18.352 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.998 -18.125 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.000119794 3.758289e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m890-04" name="South America, Peru, M8.9 to 9.1, km 2533 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.055 -13.040 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -77.688 -12.765 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.350 -12.511 32.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.038 -12.277 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>7.04924e-06 3.864117e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m890-05" name="South America, Peru, M8.9 to 9.1, km 2845 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.244 -15.205 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -75.953 -14.936 19.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -75.687 -14.689 34.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.440 -14.460 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0002349674 0.000143158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m910-01" name="South America, Peru, M9.1 to 9.2, km 1314 to 2580">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-77.789 -13.362 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.430 -13.078 18.87 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-77.099 -12.816 33.05 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-76.795 -12.573 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001607423</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m910-02" name="South America, Peru, M9.1 to 9.2, km 1314 to 3194">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.848 -17.310 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.575 -16.993 18.63 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.325 -16.701 32.76 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.097 -16.435 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>7.437888e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m910-03" name="South America, Peru, M9.1 to 9.2, km 1924 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>7.429724e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m910-04" name="South America, Peru, M9.1 to 9.2, km 2591 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.724 -13.440 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.367 -13.154 18.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.039 -12.890 33.09</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.736 -12.645 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001313158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m920-01" name="South America, Peru, M9.2 to 9.3, km 1314 to 2902">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.886 -15.580 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.612 -15.317 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.362 -15.076 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.132 -14.853 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0002925455</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m920-02" name="South America, Peru, M9.2 to 9.3, km 1314 to 3480">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.882 -19.086 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.488 -18.838 18.98 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.124 -18.608 32.74 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.790 -18.396 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.71674e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m920-03" name="South America, Peru, M9.2 to 9.3, km 1924 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.898 -8.408 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.462 -8.221 18.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.060 -8.048 33.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.685 -7.886 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.002547e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m920-04" name="South America, Peru, M9.2 to 9.3, km 2279 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.323 -11.150 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -78.945 -10.918 18.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.599 -10.705 33.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.278 -10.507 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0002467103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m930-01" name="South America, Peru, M9.3 to 9.4, km 1314 to 3318">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.924 -17.998 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.633 -17.691 18.41 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.366 -17.409 32.28 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.124 -17.153 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>3.722355e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m930-02" name="South America, Peru, M9.3 to 9.4, km 1314 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>3.619945e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m930-03" name="South America, Peru, M9.3 to 9.4, km 1909 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -80.950 -8.287 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.512 -8.105 18.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.107 -7.936 33.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.730 -7.777 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>3.779728e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m940-01" name="South America, Peru, M9.4 to 9.5, km 1314 to 3727">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.254 -21.200 10.02 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.761 -21.168 19.30 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.303 -21.137 33.21 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.881 -21.108 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>5.310914e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m940-02" name="South America, Peru, M9.4 to 9.5, km 1314 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>4.854511e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m940-03" name="South America, Peru, M9.4 to 9.5, km 1417 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.704 -4.127 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.269 -4.191 19.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.867 -4.249 34.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.492 -4.303 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.45" binWidth="0.1"><occurRates>8.764469e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_peru_m950-01" name="South America, Peru, M9.5 to 9.6, km 1314 to 3812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.227 -21.966 10.59 -71.247 -21.786 10.09 -71.255 -21.067 10.00 -71.303 -20.617 10.00 -71.388 -20.176 10.29 -71.493 -19.831 10.43 -71.642 -19.500 10.16 -71.751 -19.248 10.32 -71.818 -19.180 10.00 -72.024 -18.875 10.00 -72.264 -18.588 10.00 -72.533 -18.327 10.00 -72.962 -17.966 10.00 -73.407 -17.626 10.00 -74.160 -17.085 10.00 -74.885 -16.518 10.00 -75.498 -15.971 10.00 -75.883 -15.584 10.00 -76.198 -15.256 10.00 -76.690 -14.719 10.00 -77.097 -14.229 10.00 -77.433 -13.802 10.00 -77.713 -13.453 10.00 -78.396 -12.627 10.00 -78.549 -12.406 10.00 -78.734 -12.097 10.00 -79.094 -11.476 10.00 -79.297 -11.182 10.00 -79.742 -10.616 10.00 -79.954 -10.323 10.00 -80.192 -9.941 10.00 -80.409 -9.550 10.00 -80.560 -9.227 10.00 -80.828 -8.570 10.00 -81.143 -7.842 10.00 -81.418 -7.189 10.00 -81.618 -6.603 10.00 -81.741 -6.090 10.00 -81.789 -5.744 10.00 -81.809 -5.395 10.00 -81.800 -4.960 10.00 -81.761 -4.529 10.00 -81.700 -4.100 10.00 -81.687 -4.013 10.00 -81.610 -3.589 10.00 -81.594 -3.507 10.00 -81.588 -3.422 9.82 -81.611 -3.241 8.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.728 -21.973 19.84 -70.736 -21.786 19.40 -70.766 -21.027 19.28 -70.826 -20.542 19.41 -70.926 -20.055 19.78 -71.047 -19.670 19.91 -71.215 -19.298 19.56 -71.349 -19.022 19.58 -71.415 -18.942 19.09 -71.650 -18.607 18.71 -71.921 -18.304 18.51 -72.218 -18.033 18.42 -72.673 -17.658 18.41 -73.129 -17.308 18.53 -73.891 -16.769 18.70 -74.616 -16.217 18.83 -75.228 -15.696 19.27 -75.609 -15.320 19.62 -75.909 -14.989 19.72 -76.371 -14.433 19.60 -76.763 -13.937 19.46 -77.086 -13.510 19.19 -77.357 -13.167 18.91 -78.018 -12.364 18.57 -78.172 -12.149 18.54 -78.361 -11.850 18.53 -78.727 -11.243 18.82 -78.922 -10.951 18.88 -79.336 -10.380 18.87 -79.540 -10.088 18.93 -79.774 -9.710 18.94 -79.984 -9.325 18.87 -80.132 -9.010 18.82 -80.396 -8.377 18.92 -80.695 -7.675 19.11 -80.953 -7.046 19.18 -81.148 -6.488 19.23 -81.269 -6.009 19.17 -81.318 -5.688 19.12 -81.342 -5.366 19.12 -81.342 -4.966 19.21 -81.316 -4.568 19.47 -81.266 -4.164 19.77 -81.253 -4.082 19.91 -81.181 -3.669 19.97 -81.162 -3.588 20.08 -81.150 -3.504 19.93 -81.159 -3.323 18.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.265 -21.977 33.42 -70.260 -21.784 33.14 -70.313 -20.990 33.22 -70.384 -20.471 33.36 -70.498 -19.942 33.52 -70.634 -19.520 33.53 -70.819 -19.109 33.25 -70.977 -18.811 33.21 -71.042 -18.719 32.84 -71.305 -18.360 32.50 -71.606 -18.042 32.34 -71.929 -17.762 32.25 -72.408 -17.375 32.28 -72.874 -17.015 32.52 -73.644 -16.478 32.92 -74.371 -15.942 33.04 -74.983 -15.444 33.57 -75.359 -15.079 33.98 -75.646 -14.743 34.09 -76.078 -14.170 33.92 -76.454 -13.666 33.79 -76.766 -13.239 33.47 -77.028 -12.902 33.09 -77.670 -12.120 32.66 -77.824 -11.912 32.65 -78.019 -11.623 32.75 -78.390 -11.029 33.20 -78.577 -10.738 33.31 -78.962 -10.161 33.18 -79.157 -9.870 33.20 -79.387 -9.496 33.23 -79.591 -9.115 33.18 -79.736 -8.809 33.19 -79.997 -8.198 33.55 -80.280 -7.521 33.80 -80.524 -6.913 33.72 -80.712 -6.382 33.63 -80.831 -5.933 33.46 -80.882 -5.636 33.35 -80.910 -5.339 33.34 -80.920 -4.971 33.49 -80.903 -4.603 33.79 -80.864 -4.224 34.15 -80.851 -4.146 34.53 -80.784 -3.742 34.34 -80.762 -3.662 34.56 -80.745 -3.579 34.43 -80.742 -3.399 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.837 -21.980 50.00 -69.821 -21.782 50.00 -69.894 -20.954 50.00 -69.976 -20.404 50.00 -70.103 -19.837 50.00 -70.253 -19.380 50.00 -70.455 -18.935 50.00 -70.635 -18.616 50.00 -70.700 -18.514 50.00 -70.990 -18.133 50.00 -71.320 -17.802 50.00 -71.667 -17.515 50.00 -72.168 -17.118 50.00 -72.643 -16.749 50.00 -73.419 -16.211 50.00 -74.147 -15.690 50.00 -74.758 -15.213 50.00 -75.129 -14.857 50.00 -75.402 -14.516 50.00 -75.807 -13.925 50.00 -76.168 -13.414 50.00 -76.471 -12.988 50.00 -76.726 -12.657 50.00 -77.350 -11.895 50.00 -77.505 -11.694 50.00 -77.705 -11.413 50.00 -78.079 -10.831 50.00 -78.258 -10.540 50.00 -78.615 -9.958 50.00 -78.803 -9.667 50.00 -79.029 -9.296 50.00 -79.227 -8.920 50.00 -79.369 -8.621 50.00 -79.626 -8.032 50.00 -79.893 -7.376 50.00 -80.123 -6.789 50.00 -80.306 -6.282 50.00 -80.425 -5.862 50.00 -80.477 -5.587 50.00 -80.510 -5.314 50.00 -80.527 -4.975 50.00 -80.520 -4.636 50.00 -80.490 -4.280 50.00 -80.475 -4.205 50.00 -80.413 -3.811 50.00 -80.387 -3.732 50.00 -80.366 -3.649 50.00 -80.353 -3.469 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.362</ruptAspectRatio>
 <incrementalMFD minMag="9.55" binWidth="0.1"><occurRates>3.052264e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m650-01" name="South America, North Chile, M6.5 to 7, km 3812 to 3847">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.215 -22.283 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.720 -22.298 20.39 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.259 -22.310 33.79 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.833 -22.319 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002474901 0.001937224 0.001518864 0.001192887 0.0009385272</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m650-02" name="South America, North Chile, M6.5 to 7, km 3812 to 4431">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.710 -27.538 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.285 -27.621 19.66 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.895 -27.695 33.26 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.540 -27.762 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.041679 0.03282266 0.02589423 0.02046563 0.01620547</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m650-03" name="South America, North Chile, M6.5 to 7, km 4413 to 5022">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.509 -32.751 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.674 -27.378 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.048 -32.804 20.26 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.250 -27.457 19.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.622 -32.852 33.80 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.860 -27.527 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.232 -32.894 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.505 -27.591 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03373659 0.02656979 0.02096276 0.01656925 0.01312116</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m650-04" name="South America, North Chile, M6.5 to 7, km 5004 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.497 -32.592 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.037 -32.640 20.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.614 -32.683 33.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.224 -32.720 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01305043 0.01027366 0.008102047 0.006401085 0.005066678</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m650-05" name="South America, North Chile, M6.5 to 7, km 5171 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.837 -34.087 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.374 -34.208 19.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.946 -34.318 33.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.554 -34.417 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001662693 0.0001280491 9.87164e-05 7.618683e-05 5.886818e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m700-01" name="South America, North Chile, M7 to 7.5, km 3812 to 3882">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.243 -22.597 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.739 -22.617 20.56 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.270 -22.634 33.96 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.835 -22.649 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001356664 0.001075085 0.0008536665 0.0006792862 0.0005417425</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m700-02" name="South America, North Chile, M7 to 7.5, km 3812 to 4449">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.747 -27.694 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.323 -27.781 19.68 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.933 -27.858 33.28 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.578 -27.928 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01234452 0.009813043 0.007816897 0.006240356 0.004993265</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m700-03" name="South America, North Chile, M7 to 7.5, km 4403 to 5029">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.514 -32.817 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.654 -27.289 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.052 -32.872 20.26 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.230 -27.365 19.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.626 -32.921 33.79 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.840 -27.434 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.235 -32.965 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.485 -27.495 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01009073 0.008021676 0.006390138 0.005101537 0.004082197</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m700-04" name="South America, North Chile, M7 to 7.5, km 4984 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.485 -32.410 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.029 -32.453 20.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.608 -32.492 33.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.222 -32.526 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00385136 0.003061215 0.002438201 0.00194618 0.001557003</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m700-05" name="South America, North Chile, M7 to 7.5, km 5139 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.713 -33.808 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.249 -33.912 20.08</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.820 -34.006 33.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.427 -34.091 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004278232 0.0003387368 0.0002687436 0.0002136678 0.0001702656</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m750-01" name="South America, North Chile, M7.5 to 8, km 3812 to 3952">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.298 -23.224 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.788 -23.251 20.89 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.312 -23.275 34.39 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.869 -23.297 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008754474 0.0007043594 0.0005683716 0.0004601528 0.0003739261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m750-02" name="South America, North Chile, M7.5 to 8, km 3812 to 4473">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.808 -27.910 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.384 -28.000 19.72 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.995 -28.081 33.33 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.640 -28.154 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.003542779 0.002848277 0.00229678 0.001858283 0.001509177</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m750-03" name="South America, North Chile, M7.5 to 8, km 4373 to 5062">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.538 -33.124 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.602 -27.020 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.073 -33.189 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.178 -27.089 19.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.643 -33.248 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.789 -27.152 33.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.249 -33.300 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.434 -27.208 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.003241059 0.002605979 0.002101653 0.001700651 0.001381386</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m750-04" name="South America, North Chile, M7.5 to 8, km 4964 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.475 -32.228 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.023 -32.269 20.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.607 -32.305 33.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.226 -32.337 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000891212 0.0007163148 0.0005773768 0.0004668595 0.0003788367</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m750-05" name="South America, North Chile, M7.5 to 8, km 5075 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.558 -33.235 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.093 -33.305 20.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.662 -33.369 33.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.268 -33.426 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005472462 0.0004407198 0.000356033 0.0002886317 0.0002349213</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m800-01" name="South America, North Chile, M8 to 8.3, km 3812 to 4029">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.370 -23.918 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.863 -23.952 21.19 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.390 -23.982 34.82 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.947 -24.008 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004118051 0.0003384275 0.0002793727</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m800-02" name="South America, North Chile, M8 to 8.3, km 3812 to 4494">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.859 -28.090 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.436 -28.182 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.047 -28.266 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.692 -28.341 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001045636 0.000855672 0.000703215</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m800-03" name="South America, North Chile, M8 to 8.3, km 4313 to 5091">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.588 -33.385 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.514 -26.479 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.123 -33.464 20.19 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.089 -26.536 19.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.692 -33.535 33.64 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.699 -26.588 33.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.297 -33.599 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.343 -26.634 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001174848 0.0009618617 0.0007908568</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m800-04" name="South America, North Chile, M8 to 8.3, km 4914 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.450 -31.774 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.009 -31.808 19.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.604 -31.838 33.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.235 -31.864 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.209192e-05 5.923036e-05 4.89269e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m800-05" name="South America, North Chile, M8 to 8.3, km 5001 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.495 -32.566 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.036 -32.613 20.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.612 -32.655 33.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.223 -32.692 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004589857 0.0003765823 0.0003102981</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m830-01" name="South America, North Chile, M8.3 to 8.5, km 3812 to 4102">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.439 -24.569 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.947 -24.607 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.488 -24.641 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.059 -24.672 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000282643 0.0002349259</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m830-02" name="South America, North Chile, M8.3 to 8.5, km 3812 to 4533">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.969 -28.430 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.546 -28.521 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.157 -28.604 33.44 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.802 -28.678 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0005033624 0.00041482</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m830-03" name="South America, North Chile, M8.3 to 8.5, km 4273 to 5127">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.678 -33.702 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.483 -26.116 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.213 -33.799 20.11 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.050 -26.168 19.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.783 -33.888 33.53 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.653 -26.215 33.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.390 -33.967 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.287 -26.257 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0006536241 0.000539362</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m830-04" name="South America, North Chile, M8.3 to 8.5, km 4874 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.424 -31.412 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.991 -31.442 19.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.595 -31.468 33.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.235 -31.490 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.907398e-06 4.055142e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m830-05" name="South America, North Chile, M8.3 to 8.5, km 4929 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.458 -31.907 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.013 -31.943 19.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.605 -31.975 33.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.233 -32.003 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003162934 0.000262235</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m850-01" name="South America, North Chile, M8.5 to 8.7, km 3812 to 4201">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.490 -25.458 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.028 -25.504 20.61 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.600 -25.545 34.34 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.202 -25.582 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0004433325 0.0003143216</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m850-02" name="South America, North Chile, M8.5 to 8.7, km 3812 to 4601">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.137 -29.003 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.712 -29.080 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.323 -29.150 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.967 -29.213 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003071853 7.266929e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m850-03" name="South America, North Chile, M8.5 to 8.7, km 4203 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.489 -25.478 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.028 -25.524 20.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.601 -25.565 34.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.205 -25.603 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0004270709 0.0001391637</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m850-04" name="South America, North Chile, M8.5 to 8.7, km 4756 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.333 -30.358 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.908 -30.390 19.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.521 -30.417 33.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.168 -30.442 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0004138099 0.0002787274</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m870-01" name="South America, North Chile, M8.7 to 8.9, km 3812 to 4446">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.740 -27.669 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.316 -27.754 19.68 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.926 -27.832 33.27 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.571 -27.901 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0003339707 0.0002773997</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m870-02" name="South America, North Chile, M8.7 to 8.9, km 3812 to 5062">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.538 -33.123 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.073 -33.188 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.643 -33.247 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.249 -33.299 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.357922e-05 1.960286e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m870-03" name="South America, North Chile, M8.7 to 8.9, km 4413 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.674 -27.378 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.250 -27.457 19.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.860 -27.527 33.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.505 -27.591 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.760372e-06 3.954309e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m870-04" name="South America, North Chile, M8.7 to 8.9, km 4479 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.823 -27.963 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.399 -28.054 19.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -71.010 -28.135 33.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.655 -28.209 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0003113864 0.0002589004</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m890-01" name="South America, North Chile, M8.9 to 9.1, km 3812 to 4870">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.421 -31.372 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.989 -31.402 19.73 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.593 -31.427 33.33 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.234 -31.449 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0003116884 0.0002759323</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m890-02" name="South America, North Chile, M8.9 to 9.1, km 3812 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.209094e-05 2.061035e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m890-03" name="South America, North Chile, M8.9 to 9.1, km 4108 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.445 -24.619 11.27</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.954 -24.658 21.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.496 -24.692 35.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.068 -24.723 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.000343734 0.0002882443</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m910-01" name="South America, North Chile, M9.1 to 9.2, km 3812 to 5130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.687 -33.729 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.222 -33.828 20.11 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.793 -33.917 33.52 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.399 -33.998 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>3.310162e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m910-02" name="South America, North Chile, M9.1 to 9.2, km 3812 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.55754e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m910-03" name="South America, North Chile, M9.1 to 9.2, km 3882 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.242 -22.592 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.739 -22.612 20.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.270 -22.629 33.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.834 -22.644 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.092816e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_north-chile_m920-01" name="South America, North Chile, M9.2 to 9.5, km 3812 to 5205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.018 -34.358 10.52 -72.901 -34.200 11.00 -72.851 -34.117 11.00 -72.731 -33.860 11.00 -72.612 -33.504 11.00 -72.540 -33.142 11.00 -72.490 -32.500 11.00 -72.441 -31.592 11.00 -72.392 -31.051 11.00 -72.354 -30.603 11.00 -72.308 -30.071 11.00 -72.232 -29.460 11.00 -72.145 -29.029 11.00 -71.997 -28.516 11.00 -71.857 -28.086 11.00 -71.734 -27.646 11.00 -71.634 -27.200 11.00 -71.522 -26.570 11.00 -71.475 -26.026 11.00 -71.494 -25.295 11.00 -71.484 -24.934 11.00 -71.439 -24.575 11.30 -71.384 -24.037 11.00 -71.323 -23.499 11.00 -71.259 -22.779 11.00 -71.211 -22.238 11.00 -71.209 -22.148 11.00 -71.227 -21.966 10.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.539 -34.499 19.38 -72.446 -34.325 19.89 -72.388 -34.240 19.98 -72.267 -33.967 20.07 -72.146 -33.589 20.17 -72.074 -33.208 20.25 -72.031 -32.545 20.27 -72.003 -31.624 19.77 -71.967 -31.078 19.68 -71.931 -30.630 19.75 -71.882 -30.108 19.78 -71.804 -29.519 19.75 -71.720 -29.106 19.79 -71.573 -28.607 19.78 -71.434 -28.178 19.75 -71.309 -27.732 19.67 -71.210 -27.273 19.63 -71.099 -26.628 19.65 -71.040 -26.076 19.95 -71.024 -25.340 20.80 -70.999 -24.975 21.17 -70.948 -24.614 21.54 -70.878 -24.071 21.24 -70.812 -23.529 21.03 -70.750 -22.802 20.66 -70.718 -22.251 20.36 -70.722 -22.159 20.30 -70.728 -21.973 19.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.095 -34.628 32.89 -72.026 -34.439 33.23 -71.960 -34.352 33.34 -71.838 -34.064 33.47 -71.715 -33.665 33.59 -71.644 -33.267 33.73 -71.608 -32.585 33.84 -71.603 -31.651 33.36 -71.578 -31.101 33.30 -71.545 -30.654 33.45 -71.492 -30.140 33.53 -71.413 -29.572 33.51 -71.331 -29.175 33.51 -71.185 -28.689 33.46 -71.046 -28.262 33.36 -70.920 -27.809 33.27 -70.820 -27.340 33.24 -70.711 -26.681 33.36 -70.641 -26.122 33.77 -70.588 -25.380 34.51 -70.547 -25.013 34.78 -70.489 -24.648 35.04 -70.405 -24.102 34.88 -70.335 -23.556 34.60 -70.276 -22.822 34.05 -70.258 -22.263 33.77 -70.268 -22.168 33.72 -70.265 -21.977 33.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.689 -34.744 50.00 -71.643 -34.542 50.00 -71.569 -34.453 50.00 -71.445 -34.151 50.00 -71.321 -33.734 50.00 -71.250 -33.320 50.00 -71.220 -32.621 50.00 -71.239 -31.675 50.00 -71.226 -31.121 50.00 -71.194 -30.675 50.00 -71.137 -30.169 50.00 -71.056 -29.619 50.00 -70.975 -29.237 50.00 -70.829 -28.763 50.00 -70.691 -28.337 50.00 -70.564 -27.878 50.00 -70.465 -27.400 50.00 -70.357 -26.728 50.00 -70.273 -26.162 50.00 -70.182 -25.416 50.00 -70.125 -25.046 50.00 -70.060 -24.679 50.00 -69.963 -24.129 50.00 -69.890 -23.579 50.00 -69.836 -22.840 50.00 -69.832 -22.272 50.00 -69.849 -22.175 50.00 -69.837 -21.980 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>7.262848e-05 1.535493e-05 2.597932e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-01" name="South America, Central Chile, M6.5 to 7, km 5205 to 5239">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.224 -34.629 10.01 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.722 -34.787 18.73 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.255 -34.933 32.41 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.827 -35.064 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004314067 0.0003324043 0.0002563874 0.000197971 0.0001530405</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-02" name="South America, Central Chile, M6.5 to 7, km 5205 to 5496">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.344 -36.727 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.733 -36.847 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.161 -36.957 32.48 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.633 -37.055 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0104598 0.008169049 0.006389829 0.005006062 0.003928364</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-03" name="South America, Central Chile, M6.5 to 7, km 5474 to 5785">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.715 -39.296 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.278 -36.541 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.163 -39.363 18.80 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.681 -36.668 19.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.651 -39.423 32.40 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.121 -36.785 32.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.184 -39.475 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.604 -36.890 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01299299 0.01014736 0.007937196 0.006218283 0.004879582</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-04" name="South America, Central Chile, M6.5 to 7, km 5764 to 6372">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.363 -44.526 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.697 -39.111 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.664 -44.581 19.46 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.138 -39.184 18.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.030 -44.627 37.51 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.619 -39.248 32.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.408 -44.669 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.145 -39.305 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02344557 0.01830715 0.01431689 0.01121409 0.008798056</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-05" name="South America, Central Chile, M6.5 to 7, km 6353 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.342 -44.360 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.681 -44.412 18.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.081 -44.456 35.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.504 -44.495 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007077282 0.005526723 0.004322521 0.003386059 0.002656802</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m650-06" name="South America, Central Chile, M6.5 to 7, km 6466 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.562 -45.367 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.738 -45.436 23.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.957 -45.495 37.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.212 -45.546 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008791486 0.0006813933 0.0005288108 0.0004109553 0.0003198201</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-01" name="South America, Central Chile, M7 to 7.5, km 5205 to 5275">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.410 -34.909 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.903 -35.073 18.77 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.431 -35.223 32.44 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.999 -35.358 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003132211 0.0002445213 0.0001911932 0.0001497419 0.0001174778</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-02" name="South America, Central Chile, M7 to 7.5, km 5205 to 5517">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.387 -36.909 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.771 -37.023 19.25 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.192 -37.127 32.33 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.659 -37.220 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002996165 0.002359892 0.001862013 0.001471821 0.001165539</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-03" name="South America, Central Chile, M7 to 7.5, km 5464 to 6121">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.047 -42.287 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.247 -36.456 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.498 -42.326 18.75 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.656 -36.586 19.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.993 -42.360 32.63 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.102 -36.706 32.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.533 -42.388 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.590 -36.813 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007566582 0.005956441 0.004697169 0.003710785 0.002936933</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-04" name="South America, Central Chile, M7 to 7.5, km 6073 to 6390">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.391 -44.687 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.999 -41.858 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.662 -44.745 20.52 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.440 -41.897 18.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.991 -44.794 37.58 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.924 -41.931 32.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.338 -44.838 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.453 -41.960 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003114153 0.002452555 0.001934916 0.001529281 0.001210913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-05" name="South America, Central Chile, M7 to 7.5, km 6343 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.331 -44.271 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.692 -44.321 18.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.109 -44.364 34.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.560 -44.402 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001657081 0.001305353 0.001030092 0.0008143374 0.0006449574</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m700-06" name="South America, Central Chile, M7 to 7.5, km 6431 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.483 -45.051 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.690 -45.115 22.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.945 -45.171 37.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.230 -45.219 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006460301 0.000505718 0.0003965367 0.0003114592 0.0002450674</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-01" name="South America, Central Chile, M7.5 to 8, km 5205 to 5348">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.780 -35.495 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.245 -35.655 19.26 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.747 -35.802 33.00 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.286 -35.935 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002686682 0.0002122635 0.0001680246 0.0001332732 0.0001059319</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-02" name="South America, Central Chile, M7.5 to 8, km 5205 to 5586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.517 -37.517 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.887 -37.615 19.21 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.296 -37.703 32.06 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.754 -37.782 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008905874 0.0007085297 0.0005648148 0.0004511806 0.0003611851</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-03" name="South America, Central Chile, M7.5 to 8, km 5474 to 6188">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.096 -42.883 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.278 -36.541 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.566 -42.923 18.67 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.681 -36.668 19.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.080 -42.958 32.73 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.121 -36.785 32.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.638 -42.988 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.604 -36.890 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002302591 0.001829263 0.001456135 0.001161514 0.000928504</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-04" name="South America, Central Chile, M7.5 to 8, km 6083 to 6416">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.444 -44.918 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -75.013 -41.947 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.674 -44.980 21.81 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.455 -41.986 18.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.955 -45.033 37.55 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.940 -42.020 32.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.262 -45.079 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.470 -42.048 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008116961 0.0006457967 0.0005148321 0.0004112755 0.0003292579</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-05" name="South America, Central Chile, M7.5 to 8, km 6313 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.294 -44.003 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.706 -44.050 17.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.166 -44.091 31.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.682 -44.125 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.589847e-05 2.056793e-05 1.636705e-05 1.305101e-05 1.042922e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m750-06" name="South America, Central Chile, M7.5 to 8, km 6361 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.351 -44.430 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.673 -44.483 18.94</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.059 -44.528 36.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.460 -44.569 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007120499 0.0005646069 0.0004485777 0.000357122 0.0002849199</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m800-01" name="South America, Central Chile, M8 to 8.3, km 5205 to 5432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.141 -36.186 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.567 -36.327 19.50 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.030 -36.457 33.18 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.532 -36.574 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000111781 8.961779e-05 7.203685e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m800-02" name="South America, Central Chile, M8 to 8.3, km 5205 to 6008">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.908 -41.274 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.343 -41.314 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.821 -41.349 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.344 -41.378 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007383522 0.0005931435 0.0004777598</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m800-03" name="South America, Central Chile, M8 to 8.3, km 5814 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005869831 0.0004715642 0.0003798493</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m800-04" name="South America, Central Chile, M8 to 8.3, km 6283 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.241 -43.738 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.674 -43.783 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.153 -43.822 31.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.687 -43.855 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001813768 0.000145478 0.0001169889</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m830-01" name="South America, Central Chile, M8.3 to 8.5, km 5205 to 5512">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.378 -36.872 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.763 -36.987 19.25 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.185 -37.092 32.36 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.653 -37.186 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.377521e-05 6.782493e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m830-02" name="South America, Central Chile, M8.3 to 8.5, km 5205 to 6089">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.021 -41.994 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.463 -42.033 18.79 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.949 -42.067 32.58 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.480 -42.095 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003789369 0.0003071019</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m830-03" name="South America, Central Chile, M8.3 to 8.5, km 5814 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002599197 0.0002106752</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m830-04" name="South America, Central Chile, M8.3 to 8.5, km 6210 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.121 -43.082 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.587 -43.123 18.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.098 -43.159 32.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.654 -43.190 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001226289 9.930919e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m850-01" name="South America, Central Chile, M8.5 to 8.7, km 5205 to 5610">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.549 -37.731 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.922 -37.825 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.333 -37.911 32.12 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.792 -37.986 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.921088e-05 7.277655e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m850-02" name="South America, Central Chile, M8.5 to 8.7, km 5205 to 6195">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.104 -42.946 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.573 -42.987 18.63 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.086 -43.022 32.68 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.643 -43.052 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002428169 0.0001984747</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m850-03" name="South America, Central Chile, M8.5 to 8.7, km 5814 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.899011e-05 5.644804e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m850-04" name="South America, Central Chile, M8.5 to 8.7, km 6114 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.042 -42.219 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.491 -42.258 18.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.983 -42.292 32.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.521 -42.321 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001560992 0.0001274981</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m870-01" name="South America, Central Chile, M8.7 to 8.9, km 5205 to 5822">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.747 -39.626 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.203 -39.685 18.70 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.700 -39.736 32.30 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.244 -39.781 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001529857 0.0001263856</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m870-02" name="South America, Central Chile, M8.7 to 8.9, km 5205 to 6396">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.400 -44.741 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.661 -44.799 20.88 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.978 -44.849 37.57 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.315 -44.894 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.282169e-05 2.705322e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m870-03" name="South America, Central Chile, M8.7 to 8.9, km 5814 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.103166e-06 4.474982e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m870-04" name="South America, Central Chile, M8.7 to 8.9, km 5875 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.782 -40.093 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.234 -40.141 18.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.728 -40.183 32.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.267 -40.220 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001829438 0.0001509348</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m890-01" name="South America, Central Chile, M8.9 to 9.1, km 5205 to 6197">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.107 -42.970 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.575 -43.011 18.61 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.088 -43.046 32.67 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.645 -43.076 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001005343 8.379836e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m890-02" name="South America, Central Chile, M8.9 to 9.1, km 5205 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>8.76385e-06 7.329469e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m890-03" name="South America, Central Chile, M8.9 to 9.1, km 5533 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.421 -37.051 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.800 -37.161 19.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.216 -37.260 32.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.679 -37.349 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001474346 0.000123502</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m910-01" name="South America, Central Chile, M9.1 to 9.2, km 5205 to 6433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.489 -45.073 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.693 -45.138 22.49 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.944 -45.194 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.225 -45.242 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>5.137968e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m910-02" name="South America, Central Chile, M9.1 to 9.2, km 5205 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.743329e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m910-03" name="South America, Central Chile, M9.1 to 9.2, km 5296 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.516 -35.074 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -73.002 -35.239 18.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.524 -35.389 32.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.085 -35.524 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>0.0001112371</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-america_central-chile_m920-01" name="South America, Central Chile, M9.2 to 9.6, km 5205 to 6503">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.645 -45.691 10.00 -75.554 -45.337 10.00 -75.488 -45.071 10.00 -75.412 -44.805 10.00 -75.364 -44.538 10.00 -75.353 -44.449 10.00 -75.310 -44.092 10.00 -75.279 -43.914 10.00 -75.147 -43.293 10.00 -75.092 -42.845 10.00 -75.027 -42.036 10.00 -74.917 -41.325 10.00 -74.855 -40.972 10.00 -74.789 -40.172 10.00 -74.741 -39.554 10.00 -74.679 -38.934 10.00 -74.627 -38.307 10.00 -74.569 -37.860 10.00 -74.488 -37.326 10.00 -74.340 -36.712 10.00 -74.216 -36.370 10.00 -74.112 -36.117 10.00 -73.861 -35.624 10.00 -73.461 -34.986 10.00 -73.252 -34.669 10.00 -73.144 -34.511 10.02 -73.083 -34.434 10.27 -73.018 -34.358 10.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.801 -45.762 23.42 -74.732 -45.405 23.05 -74.693 -45.135 22.48 -74.661 -44.865 21.31 -74.663 -44.594 19.53 -74.671 -44.503 19.02 -74.713 -44.139 17.46 -74.700 -43.961 17.44 -74.610 -43.336 18.40 -74.562 -42.885 18.69 -74.470 -42.075 18.77 -74.351 -41.365 18.96 -74.296 -41.013 18.95 -74.240 -40.218 18.76 -74.198 -39.614 18.69 -74.114 -39.012 18.95 -74.018 -38.396 19.21 -73.943 -37.952 19.20 -73.856 -37.426 19.21 -73.730 -36.833 19.27 -73.631 -36.504 19.43 -73.543 -36.261 19.53 -73.320 -35.783 19.37 -72.951 -35.151 18.79 -72.751 -34.829 18.70 -72.636 -34.668 18.84 -72.593 -34.582 19.08 -72.539 -34.499 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.000 -45.824 37.34 -73.953 -45.464 37.46 -73.944 -45.191 37.53 -73.963 -44.916 37.56 -74.026 -44.640 37.60 -74.052 -44.548 36.98 -74.166 -44.180 31.36 -74.167 -44.001 30.90 -74.117 -43.373 32.41 -74.077 -42.919 32.76 -73.956 -42.108 32.57 -73.829 -41.399 32.70 -73.778 -41.048 32.67 -73.732 -40.259 32.32 -73.696 -39.667 32.30 -73.588 -39.081 32.53 -73.448 -38.477 32.45 -73.355 -38.036 32.16 -73.263 -37.517 32.00 -73.158 -36.943 32.49 -73.084 -36.626 32.98 -73.010 -36.392 33.25 -72.816 -35.929 33.14 -72.478 -35.302 32.47 -72.286 -34.974 32.37 -72.165 -34.812 32.53 -72.139 -34.717 32.67 -72.095 -34.628 32.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -45.877 50.00 -73.210 -45.516 50.00 -73.226 -45.240 50.00 -73.288 -44.961 50.00 -73.401 -44.682 50.00 -73.448 -44.589 50.00 -73.672 -44.215 50.00 -73.693 -44.034 50.00 -73.671 -43.404 50.00 -73.635 -42.949 50.00 -73.488 -42.137 50.00 -73.351 -41.428 50.00 -73.305 -41.078 50.00 -73.271 -40.294 50.00 -73.240 -39.713 50.00 -73.107 -39.142 50.00 -72.924 -38.548 50.00 -72.816 -38.110 50.00 -72.719 -37.598 50.00 -72.631 -37.042 50.00 -72.577 -36.737 50.00 -72.516 -36.512 50.00 -72.348 -36.061 50.00 -72.043 -35.438 50.00 -71.860 -35.106 50.00 -71.732 -34.941 50.00 -71.724 -34.839 50.00 -71.689 -34.744 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.023</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>0.0001507582 0.0001247307 0.0001912885 9.411932e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
