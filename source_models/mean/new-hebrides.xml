<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="New Hebrides: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="new-hebrides_whole_m650-01" name="New Hebrides, whole margin, M6.5 to 7, km 0 to 34">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.049 -10.831 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.184 -10.657 18.56 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.301 -10.508 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003360394 0.0002646338 0.0002087442 0.0001649429 0.0001305722</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-02" name="New Hebrides, whole margin, M6.5 to 7, km 0 to 114">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.653 -11.352 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.824 -11.229 18.64 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.970 -11.124 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001828651 0.001452614 0.001155943 0.0009215605 0.0007361356</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-03" name="New Hebrides, whole margin, M6.5 to 7, km 100 to 289">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.182 -12.938 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.571 -11.238 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.368 -12.892 18.86 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.730 -11.110 18.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.524 -12.853 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.866 -11.001 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00380017 0.003016739 0.002399051 0.00191136 0.001525783</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-04" name="New Hebrides, whole margin, M6.5 to 7, km 271 to 368">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.314 -13.651 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.161 -12.771 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.537 -13.608 21.28 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.345 -12.723 18.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.722 -13.572 35.62 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.500 -12.683 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001696559 0.001346077 0.001069881 0.000851922 0.0006796873</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-05" name="New Hebrides, whole margin, M6.5 to 7, km 351 to 468">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.576 -14.554 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.280 -13.495 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.835 -14.538 23.12 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.475 -13.454 19.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.047 -14.524 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.639 -13.419 31.36</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002199312 0.001747391 0.001390796 0.001109025 0.0008860736</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-06" name="New Hebrides, whole margin, M6.5 to 7, km 451 to 640">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.823 -15.942 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.526 -14.401 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.121 -15.837 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.781 -14.380 23.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.386 -15.744 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.988 -14.362 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005540066 0.004396517 0.003495166 0.002783727 0.002221421</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-07" name="New Hebrides, whole margin, M6.5 to 7, km 612 to 732">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.170 -16.635 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.745 -15.736 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.435 -16.502 23.58 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.036 -15.659 24.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.664 -16.387 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.295 -15.591 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004550334 0.003613382 0.002874441 0.002290846 0.001829309</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-08" name="New Hebrides, whole margin, M6.5 to 7, km 712 to 890">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.725 -18.010 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.086 -16.478 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.920 -17.952 19.72 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.363 -16.342 23.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.082 -17.903 32.15 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.605 -16.224 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009882806 0.007840058 0.006230475 0.004960441 0.003956963</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-09" name="New Hebrides, whole margin, M6.5 to 7, km 872 to 1143">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.587 -20.061 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.680 -17.852 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.766 -19.973 18.66 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.899 -17.784 21.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.915 -19.899 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.077 -17.728 36.36</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00548229 0.004356393 0.003467888 0.002765734 0.002210085</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-10" name="New Hebrides, whole margin, M6.5 to 7, km 1123 to 1445">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.150 -22.197 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.503 -19.901 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.259 -22.075 17.44 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.681 -19.815 18.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.352 -21.970 26.41 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.831 -19.742 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009365316 0.007428389 0.005902386 0.004698462 0.003747351</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-11" name="New Hebrides, whole margin, M6.5 to 7, km 1424 to 1548">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.931 -22.674 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 170.009 -22.068 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>171.009 -22.518 16.72 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.134 -21.937 18.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>171.078 -22.381 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.239 -21.826 28.94</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004038357 0.0003231283 0.0002590217 0.000208028 0.0001674088</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-12" name="New Hebrides, whole margin, M6.5 to 7, km 1524 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.736 -22.583 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.823 -22.437 16.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.900 -22.309 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002530323 0.002009952 0.001599433 0.001275122 0.001018565</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m650-13" name="New Hebrides, whole margin, M6.5 to 7, km 1878 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.897 -22.639 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.828 -22.430 16.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.768 -22.246 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002940022 0.0002322736 0.0001838067 0.0001457029 0.0001157086</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-01" name="New Hebrides, whole margin, M7 to 7.5, km 0 to 78">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.420 -11.069 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.563 -10.931 18.79 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.685 -10.814 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003150845 0.0002524624 0.0002027854 0.0001633418 0.0001319983</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-02" name="New Hebrides, whole margin, M7 to 7.5, km 0 to 137">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.769 -11.560 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.953 -11.452 18.48 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.109 -11.360 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004945174 0.0003966778 0.000319023 0.0002573236 0.0002082551</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-03" name="New Hebrides, whole margin, M7 to 7.5, km 100 to 359">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.296 -13.568 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.571 -11.238 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.503 -13.525 20.34 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.730 -11.110 18.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.677 -13.490 33.29 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.866 -11.001 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001492929 0.001196726 0.0009617258 0.0007750936 0.0006267408</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-04" name="New Hebrides, whole margin, M7 to 7.5, km 311 to 395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.368 -13.890 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.208 -13.136 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.621 -13.848 23.06 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.394 -13.093 18.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.827 -13.814 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.552 -13.056 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001832541 0.0001470573 0.0001183115 9.546032e-05 7.727889e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-05" name="New Hebrides, whole margin, M7 to 7.5, km 341 to 485">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.602 -14.706 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.261 -13.406 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.869 -14.693 23.23 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.446 -13.365 19.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.091 -14.682 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.604 -13.330 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006997078 0.0005610548 0.0004510338 0.0003636443 0.0002941683</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-06" name="New Hebrides, whole margin, M7 to 7.5, km 441 to 657">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.882 -16.068 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.495 -14.309 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.180 -15.951 24.09 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.748 -14.285 23.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.444 -15.847 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.953 -14.265 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001764281 0.001414005 0.001136141 0.0009154974 0.0007401334</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-07" name="New Hebrides, whole margin, M7 to 7.5, km 592 to 742">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.214 -16.716 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.707 -15.588 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.473 -16.586 23.53 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.993 -15.530 24.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.695 -16.474 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.246 -15.479 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001266024 0.001015103 0.0008159917 0.0006578315 0.000532085</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-08" name="New Hebrides, whole margin, M7 to 7.5, km 692 to 897">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.742 -18.071 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.007 -16.324 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.928 -18.016 19.11 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.296 -16.189 23.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.085 -17.970 30.59 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.550 -16.070 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003335363 0.00267321 0.002147911 0.00173076 0.001399194</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-09" name="New Hebrides, whole margin, M7 to 7.5, km 852 to 1187">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.773 -20.404 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.628 -17.670 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.949 -20.311 18.65 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.865 -17.590 22.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>169.097 -20.233 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.054 -17.526 39.88</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001916738 0.001536801 0.001235344 0.0009959104 0.000805563</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-10" name="New Hebrides, whole margin, M7 to 7.5, km 1133 to 1447">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.163 -22.208 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.544 -19.980 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.271 -22.087 17.36 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.723 -19.893 18.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.363 -21.983 26.21 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.873 -19.820 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002766126 0.00221708 0.001781477 0.001435535 0.001160555</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-11" name="New Hebrides, whole margin, M7 to 7.5, km 1384 to 1504">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.580 -22.502 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.752 -21.818 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.674 -22.364 16.84 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.885 -21.693 18.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.756 -22.244 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.997 -21.589 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000248284 0.0001991361 0.0001601344 0.0001291526 0.0001045192</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-12" name="New Hebrides, whole margin, M7 to 7.5, km 1404 to 1575">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>171.157 -22.748 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.878 -21.944 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>171.221 -22.586 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 170.010 -21.814 18.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>171.276 -22.445 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 170.120 -21.704 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>9.367379e-06 7.625034e-06 6.225574e-06 5.099702e-06 4.192585e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-13" name="New Hebrides, whole margin, M7 to 7.5, km 1504 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.579 -22.501 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.673 -22.364 16.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.755 -22.243 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000616508 0.0004943302 0.0003973989 0.000320417 0.0002592218</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m700-14" name="New Hebrides, whole margin, M7 to 7.5, km 1816 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.274 -22.660 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.225 -22.496 16.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.182 -22.352 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000268497 0.0002154595 0.000173324 0.0001398198 0.0001131581</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-01" name="New Hebrides, whole margin, M7.5 to 8, km 0 to 237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.101 -12.468 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.287 -12.414 18.70 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.442 -12.368 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000391178 0.0003208685 0.0002645591 0.0002192557 0.0001824411</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-02" name="New Hebrides, whole margin, M7.5 to 8, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.354 -13.836 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.605 -13.793 22.94 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.810 -13.757 39.69 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003233224 0.0002620849 0.0002133431 0.0001743857 0.0001429931</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-03" name="New Hebrides, whole margin, M7.5 to 8, km 231 to 471">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.587 -14.586 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.086 -12.406 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.846 -14.571 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.272 -12.350 18.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.060 -14.558 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.428 -12.303 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000151825 0.0001238402 0.0001015159 8.362173e-05 6.913405e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-04" name="New Hebrides, whole margin, M7.5 to 8, km 291 to 641">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.825 -15.945 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.184 -12.953 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.370 -12.908 18.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.388 -15.747 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.526 -12.869 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005359723 0.0004369101 0.0003578285 0.0002944059 0.0002430554</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-05" name="New Hebrides, whole margin, M7.5 to 8, km 501 to 728">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.152 -16.601 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.419 -16.467 23.60 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.650 -16.351 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003680684 0.0002985061 0.0002431582 0.0001989256 0.0001632633</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-06" name="New Hebrides, whole margin, M7.5 to 8, km 602 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.558 -17.436 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.725 -15.662 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.791 -17.347 23.17 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 167.014 -15.595 24.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.980 -17.274 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.270 -15.535 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007686799 0.0006281399 0.0005157653 0.0004255316 0.000352427</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-07" name="New Hebrides, whole margin, M7.5 to 8, km 712 to 961">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.897 -18.623 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.086 -16.478 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.093 -18.560 18.93 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.363 -16.342 23.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.260 -18.507 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.605 -16.224 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007070769 0.0005761915 0.0004717209 0.0003879728 0.0003202334</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-08" name="New Hebrides, whole margin, M7.5 to 8, km 812 to 1485">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.438 -22.412 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.517 -17.301 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.535 -22.282 16.86 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.748 -17.206 23.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.619 -22.170 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.937 -17.128 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001448876 0.001180786 0.0009668203 0.0007952933 0.0006565212</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-09" name="New Hebrides, whole margin, M7.5 to 8, km 1273 to 1635">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>171.667 -22.853 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.173 -21.050 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>171.695 -22.694 16.82 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.335 -20.947 18.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>171.719 -22.556 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.470 -20.860 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002810492 0.0002290205 0.0001875052 0.0001542316 0.0001273181</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-10" name="New Hebrides, whole margin, M7.5 to 8, km 1333 to 1710">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>172.328 -22.850 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.475 -21.477 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>172.315 -22.694 16.93 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.618 -21.365 18.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>172.304 -22.559 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.737 -21.271 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.302611e-06 5.136272e-06 4.205448e-06 3.459298e-06 2.855689e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-11" name="New Hebrides, whole margin, M7.5 to 8, km 1434 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 170.075 -22.130 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.192 -22.003 17.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.291 -21.896 27.68</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.339656e-06 5.98557e-06 4.904427e-06 4.037385e-06 3.335627e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m750-12" name="New Hebrides, whole margin, M7.5 to 8, km 1556 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 170.991 -22.697 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.066 -22.539 16.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.131 -22.400 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002517633 0.0002056518 0.0001688104 0.0001392386 0.0001152684</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-01" name="New Hebrides, whole margin, M8 to 8.3, km 0 to 462">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.560 -14.504 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.817 -14.486 23.10 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.028 -14.472 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003674366 0.0003027581 0.0002953336</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-02" name="New Hebrides, whole margin, M8 to 8.3, km 0 to 542">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.640 -15.206 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.921 -15.184 23.90 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.164 -15.165 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.704529e-05 3.01178e-05 3.298516e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-03" name="New Hebrides, whole margin, M8 to 8.3, km 190 to 778">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.383 -17.009 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.959 -12.045 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.624 -16.896 23.47 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.143 -11.973 18.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.826 -16.801 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.296 -11.914 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.802225e-05 3.050104e-05 3.473542e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-04" name="New Hebrides, whole margin, M8 to 8.3, km 461 to 924">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.806 -18.302 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.556 -14.493 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.994 -18.245 18.90 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.813 -14.475 23.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.154 -18.196 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 167.024 -14.460 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0006948347 0.0005719551 0.0005601525</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-05" name="New Hebrides, whole margin, M8 to 8.3, km 602 to 1060">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.244 -19.405 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.725 -15.662 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.429 -19.325 18.92 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 167.014 -15.595 24.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.587 -19.257 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.270 -15.535 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.232749e-05 1.014818e-05 9.590288e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-06" name="New Hebrides, whole margin, M8 to 8.3, km 702 to 1588">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>171.267 -22.779 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.047 -16.401 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>171.323 -22.616 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.329 -16.266 23.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>171.372 -22.473 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.577 -16.147 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005753361 0.0004719401 0.0004712057</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-07" name="New Hebrides, whole margin, M8 to 8.3, km 1083 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.337 -19.585 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.517 -19.503 18.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.670 -19.433 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001587314 0.0001308749 0.000119861</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m800-08" name="New Hebrides, whole margin, M8 to 8.3, km 1231 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.966 -20.744 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.139 -20.646 18.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.284 -20.564 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.212764e-05 6.739109e-05 7.621282e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m830-01" name="New Hebrides, whole margin, M8.3 to 8.5, km 0 to 698">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.031 -16.371 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.316 -16.236 23.79 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.567 -16.117 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002801361 2.40304e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m830-02" name="New Hebrides, whole margin, M8.3 to 8.5, km 0 to 1085">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.345 -19.601 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.525 -19.518 18.89 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.677 -19.448 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0005765477 6.360926e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m830-03" name="New Hebrides, whole margin, M8.3 to 8.5, km 471 to 1673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>172.008 -22.873 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.585 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>172.014 -22.719 16.92 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.846 -14.570 23.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>172.019 -22.586 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.059 -14.557 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0007750267 9.038143e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m830-04" name="New Hebrides, whole margin, M8.3 to 8.5, km 832 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.573 -17.486 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.807 -17.398 23.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.996 -17.327 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.329892e-05 2.446023e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m830-05" name="New Hebrides, whole margin, M8.3 to 8.5, km 913 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.781 -18.212 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.967 -18.156 18.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.124 -18.109 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002839058 2.220728e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m850-01" name="New Hebrides, whole margin, M8.5 to 8.7, km 0 to 1097">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.397 -19.701 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.576 -19.617 18.84 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.727 -19.546 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.59513e-05 3.706778e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m850-02" name="New Hebrides, whole margin, M8.5 to 8.7, km 0 to 1391">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>169.799 -21.865 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>169.932 -21.739 18.93 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.043 -21.632 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.962732e-05 1.629687e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m850-03" name="New Hebrides, whole margin, M8.5 to 8.7, km 371 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.319 -13.675 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.546 -13.631 21.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.734 -13.595 36.27</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.195518e-05 5.069579e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m850-04" name="New Hebrides, whole margin, M8.5 to 8.7, km 557 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.655 -15.322 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.936 -15.292 24.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.181 -15.265 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.994112e-05 3.27142e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m870-01" name="New Hebrides, whole margin, M8.7 to 8.8, km 0 to 1464">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.282 -22.305 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.382 -22.185 16.87 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.468 -22.081 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001596505</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m870-02" name="New Hebrides, whole margin, M8.7 to 8.8, km 0 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.248634e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m870-03" name="New Hebrides, whole margin, M8.7 to 8.8, km 305 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.200 -13.080 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.387 -13.035 18.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.544 -12.998 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.468676e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_whole_m880-01" name="New Hebrides, whole margin, M8.8 to 9.4, km 0 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.423</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>7.748167e-05 9.827602e-06 8.156202e-06 6.706951e-06 7.557172e-06 8.085394e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m650-01" name="New Hebrides, North, M6.5 to 7, km 0 to 34">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.049 -10.831 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.184 -10.657 18.56 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.301 -10.508 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005970772 0.0004765393 0.0003814001 0.0003062208 0.0002467287</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m650-02" name="New Hebrides, North, M6.5 to 7, km 0 to 114">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.654 -11.355 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.826 -11.232 18.64 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.972 -11.127 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002738006 0.00219241 0.001759797 0.001416355 0.001143354</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m650-03" name="New Hebrides, North, M6.5 to 7, km 101 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.171 -12.853 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.573 -11.241 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.356 -12.807 18.84 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.733 -11.113 18.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.512 -12.767 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.869 -11.003 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005512353 0.004414737 0.003544732 0.002854298 0.002305623</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m650-04" name="New Hebrides, North, M6.5 to 7, km 261 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002275088 0.001821275 0.001461477 0.001175869 0.0009488661</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m650-05" name="New Hebrides, North, M6.5 to 7, km 327 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.235 -13.279 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.422 -13.237 18.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.579 -13.201 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008681246 0.0006932177 0.0005550538 0.0004457867 0.0003592515</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m700-01" name="New Hebrides, North, M7 to 7.5, km 0 to 78">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.420 -11.069 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.563 -10.931 18.79 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.685 -10.814 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002531729 0.0002079745 0.0001715264 0.0001418569 0.0001173126</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m700-02" name="New Hebrides, North, M7 to 7.5, km 0 to 138">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.770 -11.562 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.954 -11.455 18.48 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.110 -11.363 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001207265 0.0009794991 0.0007970569 0.0006497155 0.0005291663</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m700-03" name="New Hebrides, North, M7 to 7.5, km 101 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.573 -11.241 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.733 -11.113 18.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.869 -11.003 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001790237 0.001453184 0.001182947 0.0009643633 0.0007850998</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m700-04" name="New Hebrides, North, M7 to 7.5, km 268 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.157 -12.744 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.342 -12.696 18.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.497 -12.656 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008024137 0.0006537272 0.0005344208 0.0004378974 0.0003587388</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m750-01" name="New Hebrides, North, M7.5 to 8, km 0 to 237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.101 -12.468 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.287 -12.413 18.70 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.442 -12.368 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004242513 0.0003399647 0.0002799207 0.0002291609 0.0002993221</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m750-02" name="New Hebrides, North, M7.5 to 8, km 0 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007927573 2.671245e-05 2.205247e-05 1.81154e-05 2.3218e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m750-03" name="New Hebrides, North, M7.5 to 8, km 103 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.588 -11.260 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.750 -11.133 18.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.888 -11.025 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007503032 0.0005675554 0.0004683893 0.0003849938 0.0004770089</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m800-01" name="New Hebrides, North, M8 to 8.1, km 0 to 307">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.203 -13.098 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.389 -13.054 18.90 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.546 -13.017 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.635917e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m800-02" name="New Hebrides, North, M8 to 8.1, km 0 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.326319e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m800-03" name="New Hebrides, North, M8 to 8.1, km 46 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.165 -10.873 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.298 -10.714 18.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.411 -10.578 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002612753</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_north_m810-01" name="New Hebrides, North, M8.1 to 8.5, km 0 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.302 -13.594 11.00 166.282 -13.505 11.00 166.262 -13.415 11.00 166.209 -13.145 11.00 166.150 -12.686 11.00 166.088 -12.413 11.00 165.930 -11.960 11.00 165.825 -11.682 11.00 165.741 -11.498 11.00 165.635 -11.322 11.00 165.510 -11.159 11.00 165.292 -10.942 11.00 165.205 -10.888 11.00 165.011 -10.817 11.00 164.755 -10.692 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.514 -13.552 20.63 166.478 -13.463 19.64 166.448 -13.374 19.03 166.395 -13.101 18.92 166.334 -12.638 18.80 166.275 -12.357 18.68 166.113 -11.884 18.46 166.011 -11.584 18.42 165.924 -11.384 18.52 165.804 -11.198 18.67 165.661 -11.027 18.80 165.425 -10.796 18.77 165.337 -10.733 18.69 165.148 -10.639 18.53 164.890 -10.502 18.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.691 -13.516 34.04 166.643 -13.429 31.52 166.606 -13.340 30.00 166.553 -13.064 30.00 166.489 -12.597 30.00 166.431 -12.310 30.00 166.265 -11.822 30.00 166.168 -11.502 30.00 166.079 -11.288 30.00 165.948 -11.091 30.00 165.789 -10.915 30.00 165.538 -10.671 30.00 165.449 -10.602 30.00 165.265 -10.486 30.00 165.008 -10.336 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.224</ruptAspectRatio>
 <incrementalMFD minMag="8.15" binWidth="0.1"><occurRates>0.0001893669 0.0001536965 0.00029912 1.760023e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-01" name="New Hebrides, Central, M6.5 to 7, km 362 to 396">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.373 -13.904 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.625 -13.863 23.05 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.831 -13.830 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006349345 0.0005014851 0.0003967491 0.0003144408 0.0002496747</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-02" name="New Hebrides, Central, M6.5 to 7, km 362 to 490">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.608 -14.753 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.877 -14.740 23.27 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.103 -14.729 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003076039 0.002447007 0.001950085 0.001556979 0.001245578</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-03" name="New Hebrides, Central, M6.5 to 7, km 471 to 639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.819 -15.931 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.117 -15.828 24.23 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.382 -15.736 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004990601 0.003968912 0.003162032 0.002523906 0.002018553</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-04" name="New Hebrides, Central, M6.5 to 7, km 611 to 740">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.204 -16.696 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.464 -16.566 23.54 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.688 -16.453 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005912147 0.004699721 0.003742576 0.002985909 0.002386918</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-05" name="New Hebrides, Central, M6.5 to 7, km 720 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008681587 0.006906065 0.005503501 0.004393997 0.003515125</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m650-06" name="New Hebrides, Central, M6.5 to 7, km 846 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.611 -17.611 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.847 -17.529 23.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 168.037 -17.463 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001945545 0.001537992 0.001217854 0.0009660506 0.0007677394</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-01" name="New Hebrides, Central, M7 to 7.5, km 362 to 432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.467 -14.224 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.718 -14.197 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.920 -14.174 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004959842 0.0003979742 0.0003201347 0.0002582608 0.0002090407</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-02" name="New Hebrides, Central, M7 to 7.5, km 362 to 520">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.627 -15.020 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.906 -15.005 23.62 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.145 -14.992 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008664126 0.0006956623 0.0005600513 0.0004522425 0.0003664636</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-03" name="New Hebrides, Central, M7 to 7.5, km 471 to 664">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.906 -16.120 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.203 -15.997 24.04 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.467 -15.888 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001510194 0.001212231 0.0009755916 0.0007874744 0.000637806</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-04" name="New Hebrides, Central, M7 to 7.5, km 601 to 758">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.287 -16.844 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.724 -15.657 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.537 -16.720 23.49 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 167.013 -15.590 24.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.750 -16.615 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.268 -15.531 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001907206 0.001531217 0.001232532 0.0009950341 0.0008060342</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-05" name="New Hebrides, Central, M7 to 7.5, km 710 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.080 -16.466 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.358 -16.330 23.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.600 -16.211 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001830404 0.001471639 0.001186375 0.0009593312 0.0007784759</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m700-06" name="New Hebrides, Central, M7 to 7.5, km 810 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.280 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.184 23.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.106 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001546391 0.00123952 0.0009960036 0.0008025853 0.000648836</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m750-01" name="New Hebrides, Central, M7.5 to 8, km 362 to 573">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.677 -15.451 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.959 -15.408 24.18 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.207 -15.371 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006636564 0.0005416862 0.0004443255 0.0003662361 0.0003029633</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m750-02" name="New Hebrides, Central, M7.5 to 8, km 362 to 640">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.825 -15.945 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.123 -15.840 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.388 -15.747 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.063959e-05 3.3709e-05 2.810583e-05 2.356839e-05 1.987734e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m750-03" name="New Hebrides, Central, M7.5 to 8, km 501 to 734">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.180 -16.653 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.444 -16.521 23.57 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.671 -16.407 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003451024 0.0002788296 0.0002262948 0.0001844933 0.00015098</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m750-04" name="New Hebrides, Central, M7.5 to 8, km 611 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.107687e-05 4.991453e-05 4.099688e-05 3.384221e-05 2.804927e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m750-05" name="New Hebrides, Central, M7.5 to 8, km 680 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.963 -16.236 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.256 -16.105 23.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.515 -15.989 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001692512 0.001385735 0.001140322 0.0009431765 0.0007833531</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m800-01" name="New Hebrides, Central, M8 to 8.3, km 362 to 771">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.349 -16.951 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.593 -16.834 23.48 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.799 -16.735 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.112534e-05 4.901711e-05 5.974045e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m800-02" name="New Hebrides, Central, M8 to 8.3, km 362 to 798">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.468 -17.175 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.701 -17.073 23.40 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.894 -16.988 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.975513e-05 1.630795e-05 1.595643e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m800-03" name="New Hebrides, Central, M8 to 8.3, km 471 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.586 -14.581 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.845 -14.566 23.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.058 -14.554 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0009850661 0.0008143201 0.0007739182</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m830-01" name="New Hebrides, Central, M8.3 to 8.4, km 362 to 866">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.665 -17.798 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.892 -17.725 22.03 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.075 -17.667 37.86 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.720482e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m830-02" name="New Hebrides, Central, M8.3 to 8.4, km 362 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.926172e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m830-03" name="New Hebrides, Central, M8.3 to 8.4, km 375 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.327 -13.713 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.562 -13.670 21.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.755 -13.633 37.34</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0009396605</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_central_m840-01" name="New Hebrides, Central, M8.4 to 8.7, km 362 to 879">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.699 -17.917 11.00 167.647 -17.737 11.00 167.621 -17.646 11.00 167.511 -17.279 11.00 167.438 -17.102 11.00 167.249 -16.779 11.00 167.119 -16.542 11.00 167.002 -16.313 11.00 166.927 -16.164 11.00 166.825 -15.946 11.00 166.743 -15.731 11.00 166.687 -15.510 11.00 166.648 -15.279 11.00 166.630 -15.117 11.00 166.620 -14.858 11.00 166.587 -14.587 11.00 166.466 -14.223 11.00 166.361 -13.864 11.00 166.340 -13.774 11.00 166.302 -13.594 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.908 -17.853 20.66 167.883 -17.660 22.73 167.858 -17.565 22.98 167.741 -17.183 23.32 167.673 -16.995 23.46 167.503 -16.651 23.50 167.391 -16.406 23.63 167.291 -16.178 23.85 167.224 -16.037 23.99 167.123 -15.841 24.22 167.034 -15.654 24.32 166.970 -15.462 24.24 166.928 -15.253 24.01 166.912 -15.100 23.77 166.897 -14.847 23.36 166.847 -14.572 23.13 166.717 -14.195 23.00 166.614 -13.821 23.06 166.586 -13.730 22.68 166.514 -13.552 20.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.079 -17.801 34.57 168.072 -17.598 39.54 168.048 -17.500 40.00 167.930 -17.104 40.00 167.869 -16.906 40.00 167.720 -16.542 40.00 167.627 -16.288 40.00 167.546 -16.059 40.00 167.487 -15.924 40.00 167.388 -15.748 40.00 167.293 -15.586 40.00 167.220 -15.420 40.00 167.172 -15.230 40.00 167.154 -15.085 40.00 167.130 -14.837 40.00 167.060 -14.560 40.00 166.920 -14.173 40.00 166.820 -13.786 40.00 166.787 -13.693 39.01 166.691 -13.516 34.04</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.45" binWidth="0.1"><occurRates>0.0003630572 2.708017e-05 5.506925e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m650-01" name="New Hebrides, South, M6.5 to 7, km 879 to 915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.787 -18.232 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.973 -18.176 18.89 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.131 -18.129 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001036226 0.0008258338 0.0006597929 0.0005285966 0.0004247891</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m650-02" name="New Hebrides, South, M6.5 to 7, km 879 to 1129">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.529 -19.951 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.708 -19.864 18.71 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.857 -19.791 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007654388 0.006126032 0.004914931 0.003954019 0.003190543</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m650-03" name="New Hebrides, South, M6.5 to 7, km 1109 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.445 -19.791 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.623 -19.706 18.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.774 -19.634 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0123796 0.009904016 0.007943118 0.006387937 0.005152784</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m650-04" name="New Hebrides, South, M6.5 to 7, km 1399 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.850 -21.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.983 -21.788 18.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 170.094 -21.679 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001386595 0.001105336 0.0008832583 0.0007076961 0.0005687182</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m700-01" name="New Hebrides, South, M7 to 7.5, km 879 to 977">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.944 -18.747 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.140 -18.681 18.95 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.307 -18.624 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007412859 0.0006040291 0.0004938128 0.0004047236 0.0003319289</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m700-02" name="New Hebrides, South, M7 to 7.5, km 879 to 1183">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.755 -20.372 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.932 -20.279 18.65 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>169.080 -20.201 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002681329 0.002174142 0.001767524 0.001438416 0.001168096</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m700-03" name="New Hebrides, South, M7 to 7.5, km 1129 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.528 -19.949 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.707 -19.862 18.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.856 -19.789 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003033809 0.002460147 0.002000291 0.001628395 0.001323497</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m700-04" name="New Hebrides, South, M7 to 7.5, km 1326 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.438 -21.424 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.583 -21.313 18.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.704 -21.220 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001097351 0.0008928464 0.000728728 0.0005959928 0.0004872865</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m750-01" name="New Hebrides, South, M7.5 to 8, km 879 to 1176">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.726 -20.317 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.903 -20.225 18.65 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>169.051 -20.148 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00101436 0.0006783181 0.0005598249 0.0004622856 0.0003797214</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m750-02" name="New Hebrides, South, M7.5 to 8, km 879 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001201063 5.396522e-05 4.458246e-05 3.686405e-05 3.034121e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m750-03" name="New Hebrides, South, M7.5 to 8, km 1119 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.486 -19.870 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.665 -19.784 18.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.815 -19.711 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001482238 0.0009507949 0.0007850954 0.0006489768 0.0005342158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m800-01" name="New Hebrides, South, M8 to 8.2, km 879 to 1352">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>169.568 -21.605 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>169.706 -21.489 19.00 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>169.821 -21.393 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002504027 8.813128e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m800-02" name="New Hebrides, South, M8 to 8.2, km 879 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.059798e-05 1.399759e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m800-03" name="New Hebrides, South, M8 to 8.2, km 954 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.879 -18.564 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 168.074 -18.503 18.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.240 -18.451 30.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0008882159 0.0004136261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_south_m820-01" name="New Hebrides, South, M8.2 to 8.7, km 879 to 1438">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.106 -22.158 11.00 169.974 -22.036 11.00 169.908 -21.975 11.00 169.720 -21.786 11.00 169.551 -21.584 11.00 169.050 -20.876 11.00 168.909 -20.654 11.00 168.611 -20.107 11.00 168.362 -19.633 11.00 168.043 -19.011 11.00 167.891 -18.606 11.00 167.748 -18.094 11.00 167.699 -17.917 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.219 -22.034 17.71 170.103 -21.902 18.70 170.040 -21.843 18.87 169.854 -21.663 18.98 169.689 -21.469 19.00 169.220 -20.776 18.71 169.085 -20.558 18.67 168.790 -20.018 18.63 168.541 -19.550 18.88 168.239 -18.938 19.00 168.087 -18.545 18.93 167.932 -18.040 18.88 167.908 -17.853 20.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.315 -21.928 27.10 170.212 -21.790 29.59 170.150 -21.732 30.00 169.966 -21.560 30.00 169.804 -21.374 30.00 169.361 -20.692 30.00 169.232 -20.477 30.00 168.939 -19.943 30.00 168.692 -19.480 30.00 168.408 -18.875 30.00 168.254 -18.492 30.00 168.085 -17.995 30.00 168.079 -17.801 34.57</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.412</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>0.000291931 0.0005505747 2.422762e-05 3.593489e-05 1.747681e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m650-01" name="New Hebrides, Matthew-Hunter, M6.5 to 7, km 1438 to 1482">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>170.413 -22.395 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>170.511 -22.267 16.86 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>170.596 -22.156 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003947821 0.0003137074 0.0002497797 0.0001993134 0.0001594307</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m650-02" name="New Hebrides, Matthew-Hunter, M6.5 to 7, km 1438 to 1855">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>173.644 -22.594 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>173.588 -22.420 16.79 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>173.539 -22.267 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003939149 0.003148602 0.002521974 0.002024659 0.001629526</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m650-03" name="New Hebrides, Matthew-Hunter, M6.5 to 7, km 1835 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.457 -22.622 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.405 -22.455 16.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.359 -22.309 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000699959 0.0005607557 0.0004501683 0.0003622096 0.0002921744</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m650-04" name="New Hebrides, Matthew-Hunter, M6.5 to 7, km 1878 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.897 -22.639 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.828 -22.430 16.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.768 -22.246 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004514276 0.000358051 0.0002845532 0.0002266327 0.0001809365</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m700-01" name="New Hebrides, Matthew-Hunter, M7 to 7.5, km 1438 to 1567">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>171.086 -22.727 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>171.154 -22.566 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>171.214 -22.426 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004189305 0.000339535 0.0002762472 0.0002257436 0.0001853549</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m700-02" name="New Hebrides, Matthew-Hunter, M7 to 7.5, km 1438 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001003839 0.0008110936 0.0006577987 0.0005357537 0.0004384272</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m700-03" name="New Hebrides, Matthew-Hunter, M7 to 7.5, km 1816 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.273 -22.660 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.224 -22.496 16.83</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.182 -22.352 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004015819 0.0003255334 0.0002649069 0.0002165214 0.0001778209</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m750-01" name="New Hebrides, Matthew-Hunter, M7.5 to 8, km 1438 to 1826">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>173.368 -22.640 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>173.317 -22.475 16.84 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>173.273 -22.330 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001030206 8.678098e-05 7.280975e-05 6.023147e-05 0.0001067293</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m750-02" name="New Hebrides, Matthew-Hunter, M7.5 to 8, km 1438 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004856702 0.0003987812 0.0003286033 0.0002708721 0.0002358771</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m750-03" name="New Hebrides, Matthew-Hunter, M7.5 to 8, km 1556 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 170.990 -22.697 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.065 -22.538 16.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.130 -22.400 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.148672e-05 6.029826e-05 5.055516e-05 4.163332e-05 8.275738e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m800-01" name="New Hebrides, Matthew-Hunter, M8 to 8.1, km 1438 to 1898">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.078 -22.587 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.012 -22.388 16.45 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>173.955 -22.215 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001219945</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m800-02" name="New Hebrides, Matthew-Hunter, M8 to 8.1, km 1438 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.111078e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m800-03" name="New Hebrides, Matthew-Hunter, M8 to 8.1, km 1461 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.260 -22.290 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.360 -22.171 16.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.446 -22.068 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.560234e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-hebrides_matthew-hunter_m810-01" name="New Hebrides, Matthew-Hunter, M8.1 to 8.4, km 1438 to 1915">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>174.229 -22.523 11.00 174.138 -22.555 11.00 173.967 -22.647 11.00 173.862 -22.635 11.00 173.751 -22.604 11.00 173.647 -22.593 11.00 173.549 -22.602 11.00 173.086 -22.699 11.00 172.729 -22.777 11.00 172.469 -22.831 11.00 172.210 -22.865 11.00 171.949 -22.875 11.00 171.774 -22.868 11.00 171.513 -22.833 11.00 171.257 -22.777 11.00 171.006 -22.703 11.00 170.843 -22.639 11.00 170.533 -22.477 11.00 170.240 -22.276 11.00 170.106 -22.158 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>174.168 -22.339 16.74 174.075 -22.365 16.65 173.896 -22.432 16.07 173.794 -22.429 16.22 173.690 -22.417 16.58 173.591 -22.419 16.78 173.496 -22.434 16.86 173.040 -22.538 16.81 172.695 -22.617 16.87 172.448 -22.674 16.92 172.204 -22.712 16.94 171.959 -22.721 16.92 171.794 -22.711 16.86 171.552 -22.670 16.76 171.314 -22.613 16.69 171.080 -22.544 16.70 170.927 -22.487 16.75 170.629 -22.342 16.85 170.341 -22.158 16.87 170.219 -22.034 17.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>174.115 -22.179 25.00 174.021 -22.199 25.00 173.834 -22.245 25.00 173.735 -22.247 25.00 173.636 -22.251 25.00 173.541 -22.266 25.00 173.449 -22.287 25.00 173.001 -22.397 25.00 172.665 -22.476 25.00 172.430 -22.536 25.00 172.199 -22.578 25.00 171.967 -22.588 25.00 171.812 -22.574 25.00 171.585 -22.529 25.00 171.363 -22.471 25.00 171.144 -22.405 25.00 170.999 -22.353 25.00 170.712 -22.224 25.00 170.427 -22.057 25.00 170.315 -21.928 27.10</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.165</ruptAspectRatio>
 <incrementalMFD minMag="8.15" binWidth="0.1"><occurRates>0.0003056221 2.784387e-05 4.595433e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
