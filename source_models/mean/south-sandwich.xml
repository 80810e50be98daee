<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="South Sandwich: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="south-sandwich_south-sandwich_m650-01" name="South Sandwich, M6.5 to 7, km 0 to 38">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.847 -60.026 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.034 -59.938 17.83 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.194 -59.862 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-26.328 -59.798 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001054668 0.0008143752 0.0006305107 0.0004895319 0.0003811738</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-02" name="South Sandwich, M6.5 to 7, km 0 to 135">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.015 -59.343 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.286 -59.270 17.13 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.525 -59.205 25.00 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.726 -59.149 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003687881 0.002851118 0.002210119 0.001718047 0.001339408</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-03" name="South Sandwich, M6.5 to 7, km 110 to 248">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.359 -58.492 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.217 -59.521 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-24.741 -58.468 16.75 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.459 -59.444 17.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.088 -58.446 24.39 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.671 -59.376 25.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.389 -58.426 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.849 -59.318 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006107852 0.004728271 0.003670525 0.002857784 0.002231737</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-04" name="South Sandwich, M6.5 to 7, km 219 to 532">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.554 -56.240 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.836 -56.352 17.07 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.094 -56.452 24.81 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-26.321 -56.540 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02010319 0.01555045 0.01206185 0.009382949 0.00732075</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-05" name="South Sandwich, M6.5 to 7, km 509 to 644">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-26.641 -55.492 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.330 -56.400 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.834 -55.648 17.05 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.641 -56.511 17.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.010 -55.788 24.76 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.926 -56.611 24.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-27.164 -55.911 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -26.180 -56.699 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005859579 0.004533121 0.003516501 0.002735691 0.00213454</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-06" name="South Sandwich, M6.5 to 7, km 618 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.369 -55.654 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.584 -55.796 17.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.782 -55.924 24.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.955 -56.036 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003018616 0.002336846 0.001814119 0.001412469 0.001103079</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m650-07" name="South Sandwich, M6.5 to 7, km 749 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -28.060 -55.076 12.54</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -28.140 -55.239 17.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -28.213 -55.386 25.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.277 -55.514 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>6.937476e-06 5.360432e-06 4.15322e-06 3.22712e-06 2.514921e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-01" name="South Sandwich, M7 to 7.5, km 0 to 104">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.265 -59.564 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.501 -59.485 17.42 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.706 -59.416 25.33 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.879 -59.358 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007419449 0.000584569 0.0004616619 0.0003651817 0.0003277121</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-02" name="South Sandwich, M7 to 7.5, km 0 to 170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.741 -59.091 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.054 -59.025 16.83 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.332 -58.965 24.65 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.568 -58.914 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008433951 0.0006581814 0.0005138008 0.0003998404 0.0004416521</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-03" name="South Sandwich, M7 to 7.5, km 110 to 286">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.314 -58.189 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.217 -59.521 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-24.705 -58.192 16.93 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.459 -59.444 17.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.062 -58.194 24.58 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.671 -59.376 25.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.376 -58.195 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.849 -59.318 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001892535 0.00148601 0.001168016 0.0009166502 0.0009589819</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-04" name="South Sandwich, M7 to 7.5, km 219 to 554">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.764 -56.084 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.026 -56.199 17.19 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.266 -56.304 24.94 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-26.476 -56.395 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005441468 0.004267013 0.003349948 0.002626856 0.002690847</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-05" name="South Sandwich, M7 to 7.5, km 499 to 669">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-26.941 -55.356 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.232 -56.469 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.107 -55.522 16.99 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.556 -56.579 17.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.258 -55.673 24.71 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.854 -56.680 24.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-27.391 -55.804 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -26.120 -56.768 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001672114 0.001312072 0.001030782 0.0008088889 0.0008270525</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-06" name="South Sandwich, M7 to 7.5, km 608 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007570181 0.0005938986 0.00046636 0.0003655408 0.0003874485</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m700-07" name="South Sandwich, M7 to 7.5, km 706 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.415 -55.185 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.539 -55.362 17.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.653 -55.521 24.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.753 -55.660 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.731961e-06 7.009838e-06 5.6466e-06 4.561178e-06 4.215595e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m750-01" name="South Sandwich, M7.5 to 8, km 0 to 279">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.318 -58.246 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-24.708 -58.244 16.89 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.064 -58.241 24.54 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.376 -58.238 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007150992 0.000570707 0.0004569445 0.0003660224 0.0002916366</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m750-02" name="South Sandwich, M7.5 to 8, km 110 to 383">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.469 -57.375 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.217 -59.521 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-24.862 -57.442 17.46 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.459 -59.444 17.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.225 -57.504 25.23 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.671 -59.376 25.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.555 -57.559 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.849 -59.318 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003817971 0.0003012301 0.0002382762 0.000188502 0.0001483964</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m750-03" name="South Sandwich, M7.5 to 8, km 249 to 600">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-26.189 -55.771 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.356 -58.482 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.419 -55.904 17.21 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.738 -58.459 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-26.628 -56.024 24.93 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.085 -58.437 24.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-26.813 -56.129 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.387 -58.418 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001041042 0.0008277162 0.000660043 0.0005264215 0.0004175311</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m750-04" name="South Sandwich, M7.5 to 8, km 469 to 721">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-27.627 -55.127 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.959 -56.683 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.735 -55.304 17.06 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.316 -56.791 17.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.833 -55.465 24.76 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.647 -56.889 24.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-27.920 -55.605 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.945 -56.976 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003771658 0.0003011062 0.000241248 0.0001935181 0.0001546162</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m750-05" name="South Sandwich, M7.5 to 8, km 546 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.687 -56.141 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.957 -56.256 17.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.203 -56.359 24.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.419 -56.448 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001648606 0.0001302115 0.0001030519 8.143003e-05 6.379438e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m800-01" name="South Sandwich, M8 to 8.3, km 0 to 471">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-24.975 -56.667 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.331 -56.775 17.22 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.660 -56.873 24.80 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-25.957 -56.961 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005944307 0.0006137317 0.0002103002</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m800-02" name="South Sandwich, M8 to 8.3, km 0 to 502">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-25.268 -56.443 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.587 -56.554 17.10 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-25.881 -56.654 24.75 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-26.142 -56.742 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.211058e-05 1.24768e-05 4.289498e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m800-03" name="South Sandwich, M8 to 8.3, km 180 to 704">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-27.393 -55.192 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.671 -59.020 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.519 -55.368 17.00 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -24.996 -58.957 16.78</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.635 -55.527 24.71 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.287 -58.900 24.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-27.736 -55.666 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.534 -58.851 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.859882e-05 4.48367e-05 2.332235e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m800-04" name="South Sandwich, M8 to 8.3, km 359 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.398 -57.578 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.792 -57.630 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.156 -57.678 25.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.484 -57.720 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003560171 0.0003649954 0.0001152725</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m830-01" name="South Sandwich, M8.3 to 8.5, km 0 to 714">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-27.531 -55.151 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.646 -55.329 17.03 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-27.751 -55.489 24.73 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-27.843 -55.629 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.286319e-05 4.160974e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m830-02" name="South Sandwich, M8.3 to 8.5, km 0 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.364086e-06 1.074211e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m830-03" name="South Sandwich, M8.3 to 8.5, km 92 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.358 -59.644 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.581 -59.564 17.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.774 -59.494 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.936 -59.435 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.015725e-07 5.51966e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-sandwich_south-sandwich_m850-01" name="South Sandwich, M8.5 to 9.1, km 0 to 788">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-28.668 -55.055 14.86 -28.514 -55.071 14.35 -28.191 -55.064 12.75 -27.728 -55.106 12.00 -27.582 -55.136 12.00 -27.168 -55.257 12.00 -26.681 -55.468 12.00 -26.264 -55.716 12.00 -25.893 -55.987 12.00 -25.525 -56.262 12.00 -25.035 -56.606 12.00 -24.728 -56.914 12.00 -24.516 -57.240 12.00 -24.369 -57.661 12.00 -24.307 -58.077 12.00 -24.328 -58.402 12.00 -24.438 -58.720 12.00 -24.599 -58.947 12.00 -24.816 -59.165 12.00 -25.379 -59.663 12.00 -25.548 -59.805 12.00 -25.831 -60.015 12.00 -26.266 -60.292 12.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.721 -55.182 20.26 -28.570 -55.202 19.93 -28.263 -55.222 18.13 -27.828 -55.283 17.10 -27.692 -55.314 17.04 -27.312 -55.431 16.96 -26.870 -55.626 17.03 -26.489 -55.852 17.20 -26.143 -56.105 17.26 -25.810 -56.373 17.06 -25.385 -56.717 17.14 -25.107 -57.012 17.52 -24.907 -57.318 17.54 -24.763 -57.707 17.28 -24.700 -58.091 17.00 -24.715 -58.386 16.79 -24.806 -58.676 16.65 -24.937 -58.888 16.72 -25.115 -59.096 16.89 -25.599 -59.583 17.55 -25.751 -59.722 17.66 -26.018 -59.928 17.82 -26.443 -60.202 17.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-28.769 -55.297 27.05 -28.620 -55.321 26.81 -28.328 -55.364 25.59 -27.920 -55.443 24.81 -27.794 -55.475 24.74 -27.445 -55.589 24.68 -27.043 -55.768 24.74 -26.694 -55.976 24.91 -26.371 -56.212 25.02 -26.070 -56.473 24.80 -25.709 -56.817 24.71 -25.461 -57.102 25.20 -25.270 -57.389 25.32 -25.127 -57.749 25.05 -25.059 -58.102 24.67 -25.068 -58.371 24.42 -25.138 -58.636 24.33 -25.240 -58.833 24.47 -25.380 -59.034 24.74 -25.789 -59.512 25.47 -25.927 -59.650 25.57 -26.178 -59.852 25.75 -26.595 -60.123 25.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-28.811 -55.398 35.00 -28.665 -55.426 35.00 -28.385 -55.487 35.00 -28.001 -55.582 35.00 -27.883 -55.615 35.00 -27.561 -55.726 35.00 -27.195 -55.893 35.00 -26.874 -56.084 35.00 -26.572 -56.305 35.00 -26.300 -56.560 35.00 -25.999 -56.906 35.00 -25.782 -57.183 35.00 -25.602 -57.452 35.00 -25.455 -57.786 35.00 -25.377 -58.111 35.00 -25.375 -58.357 35.00 -25.425 -58.600 35.00 -25.499 -58.786 35.00 -25.604 -58.980 35.00 -25.949 -59.453 35.00 -26.073 -59.589 35.00 -26.313 -59.788 35.00 -26.724 -60.056 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.355208e-05 1.061921e-05 8.454192e-06 6.617364e-06 1.158181e-05 1.14868e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
