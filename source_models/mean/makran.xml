<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Makran: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="makran_makran_m650-01" name="Makran, M6.5 to 7, km 0 to 48">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>57.039 25.536 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>57.450 25.954 14.18 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>57.837 26.345 19.01 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.224 26.732 25.96 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>58.584 27.088 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001078693 0.0008496766 0.0006701721 0.0005293418 0.0004187513</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-02" name="Makran, M6.5 to 7, km 0 to 140">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>57.818 25.363 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.177 25.796 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.515 26.200 18.62 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.854 26.601 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>59.170 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001720301 0.001366469 0.00108695 0.0008659105 0.0006909456</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-03" name="Makran, M6.5 to 7, km 110 to 258">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>58.833 25.237 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.557 25.413 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.078 25.678 13.20 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.938 25.841 13.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.307 26.090 18.62 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.298 26.241 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.538 26.499 25.99 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.658 26.638 26.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>59.752 26.878 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.993 27.004 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005522533 0.004367692 0.003459135 0.002743625 0.0021796</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-04" name="Makran, M6.5 to 7, km 219 to 419">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>60.141 25.044 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.529 25.281 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.259 25.531 13.98 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.809 25.717 13.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.370 25.986 20.00 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 59.073 26.123 18.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.482 26.440 27.18 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.337 26.526 26.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.586 26.861 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.583 26.899 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007161767 0.005669192 0.00449395 0.003567644 0.002836837</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-05" name="Makran, M6.5 to 7, km 389 to 534">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.162 24.860 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.221 25.435 13.88 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.277 25.972 19.61 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.333 26.509 26.62 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.386 27.006 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007002439 0.00554052 0.00438991 0.003483407 0.002768532</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-06" name="Makran, M6.5 to 7, km 508 to 699">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.692 24.571 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.929 24.919 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.690 25.310 14.55 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.999 25.468 14.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.688 26.002 19.08 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 61.066 25.981 20.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.686 26.693 25.15 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.133 26.493 27.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.684 27.333 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.196 26.969 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01255387 0.009935152 0.007873658 0.006249188 0.004967858</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-07" name="Makran, M6.5 to 7, km 678 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.484 24.560 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.488 25.283 14.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.492 25.960 18.97</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.497 26.636 25.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.501 27.261 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0237451 0.01879316 0.01489467 0.01182243 0.009398979</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m650-08" name="Makran, M6.5 to 7, km 900 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.643 24.879 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.612 25.662 14.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.583 26.394 19.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.554 27.126 25.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.527 27.805 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001682091 0.001327777 0.001049531 0.000830806 0.0006587078</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-01" name="Makran, M7 to 7.5, km 0 to 94">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>57.428 25.440 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>57.819 25.866 13.90 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.188 26.263 18.80 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.556 26.658 26.07 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>58.899 27.021 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005376011 0.0004288825 0.0003429182 0.0002748837 0.0002209733</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-02" name="Makran, M7 to 7.5, km 0 to 179">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>58.181 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.503 25.751 13.34 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.806 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.110 26.560 25.88 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005736088 0.000457767 0.0003661412 0.000293599 0.0002360949</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-03" name="Makran, M7 to 7.5, km 110 to 421">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>60.160 25.041 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.557 25.413 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.277 25.529 14.00 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.938 25.841 13.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.386 25.985 20.03 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.298 26.241 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.497 26.440 27.19 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.658 26.638 26.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.600 26.862 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.993 27.004 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00351537 0.00280461 0.002242562 0.001797692 0.001445138</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-04" name="Makran, M7 to 7.5, km 349 to 531">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.134 24.870 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.553 25.122 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.195 25.441 13.89 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.719 25.585 13.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.252 25.975 19.66 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.876 26.017 19.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.309 26.508 26.68 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 60.033 26.447 26.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.363 27.002 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.179 26.846 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00202412 0.001615357 0.001292059 0.001036116 0.0008332428</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-05" name="Makran, M7 to 7.5, km 468 to 693">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.628 24.568 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.576 24.980 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.628 25.301 14.54 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.667 25.498 14.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.628 25.989 19.04 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.752 25.982 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.628 26.676 25.14 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.837 26.465 27.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.628 27.311 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.917 26.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0037478 0.002989876 0.00239052 0.001916113 0.00154015</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-06" name="Makran, M7 to 7.5, km 638 to 797">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>63.636 24.715 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.611 25.514 15.05 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.588 26.264 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.565 27.012 25.15 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>63.543 27.705 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003352674 0.002676228 0.00214118 0.001717575 0.001381777</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-07" name="Makran, M7 to 7.5, km 747 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 63.156 24.642 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 63.142 25.410 14.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 63.129 26.130 19.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 63.115 26.848 25.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 63.102 27.513 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00375747 0.002996187 0.00239432 0.001918036 0.001540681</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m700-08" name="Makran, M7 to 7.5, km 863 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.284 24.783 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.253 25.604 14.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.223 26.373 19.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.193 27.141 25.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.165 27.854 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00153905 0.001228853 0.0009834686 0.0007891759 0.0006351412</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-01" name="Makran, M7.5 to 8, km 0 to 192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>58.297 25.305 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.606 25.740 13.28 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>58.896 26.146 18.63 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.187 26.550 26.14 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>59.458 26.923 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003587279 0.0002911614 0.0002367531 0.0001923524 0.0001553736</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-02" name="Makran, M7.5 to 8, km 0 to 271">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>58.937 25.220 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.169 25.664 13.22 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.388 26.079 18.67 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.606 26.491 26.06 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>59.810 26.872 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001859972 0.0001491562 0.0001198521 9.638257e-05 7.738731e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-03" name="Makran, M7.5 to 8, km 110 to 477">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>60.657 24.968 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.557 25.413 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.742 25.492 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.938 25.841 13.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.823 25.982 20.20 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.298 26.241 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.904 26.471 27.25 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.658 26.638 26.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.980 26.926 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.993 27.004 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001119464 0.0009054149 0.0007336509 0.0005942133 0.0004789945</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-04" name="Makran, M7.5 to 8, km 329 to 581">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.586 24.706 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.391 25.146 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.626 25.337 13.85 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.573 25.604 13.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.664 25.927 18.87 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.745 26.031 19.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.703 26.517 25.67 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.916 26.456 26.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.739 27.062 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 60.077 26.850 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006260188 0.0005060984 0.0004098967 0.0003318153 0.0002672995</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-05" name="Makran, M7.5 to 8, km 448 to 725">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.941 24.605 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.401 25.007 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.932 25.360 14.67 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.501 25.511 14.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.923 26.067 19.12 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.596 25.981 20.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.915 26.774 25.14 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.691 26.450 27.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.907 27.428 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.780 26.886 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001265523 0.001023608 0.0008295726 0.0006722313 0.0005424813</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-06" name="Makran, M7.5 to 8, km 608 to 855">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>64.208 24.770 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.834 24.625 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.177 25.594 15.00 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.863 25.287 13.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.147 26.367 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.891 25.907 18.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.117 27.138 25.43 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.919 26.525 25.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.089 27.854 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.946 27.098 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001174741 0.0009496136 0.0007689227 0.0006220619 0.0005003986</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-07" name="Makran, M7.5 to 8, km 747 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 63.156 24.642 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 63.142 25.410 14.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 63.129 26.130 19.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 63.115 26.848 25.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 63.102 27.513 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.517478e-05 5.270016e-05 4.269332e-05 3.457408e-05 2.787037e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m750-08" name="Makran, M7.5 to 8, km 790 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.570 24.707 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.547 25.501 15.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.525 26.246 19.14</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.503 26.990 25.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.482 27.679 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001520824 0.001229968 0.0009967148 0.0008076378 0.0006518133</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-01" name="Makran, M8 to 8.3, km 0 to 320">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>59.318 25.158 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.507 25.614 13.34 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.686 26.039 18.93 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>59.865 26.462 26.33 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.032 26.853 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003677203 0.0001194399 9.684101e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-02" name="Makran, M8 to 8.3, km 0 to 397">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>59.958 25.067 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.090 25.545 13.83 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.213 25.992 19.76 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.337 26.436 27.01 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.453 26.849 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.333364e-05 4.850639e-05 4.019282e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-03" name="Makran, M8 to 8.3, km 110 to 550">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.304 24.808 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.557 25.413 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.357 25.402 13.87 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.938 25.841 13.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.407 25.957 19.37 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.298 26.241 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.457 26.511 26.30 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.658 26.638 26.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.504 27.025 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.993 27.004 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005147975 0.0001466426 0.0001187526</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-04" name="Makran, M8 to 8.3, km 289 to 661">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.324 24.559 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 59.076 25.197 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.334 25.268 14.42 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 59.293 25.646 13.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.344 25.933 18.87 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.496 26.064 18.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.353 26.597 25.09 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.699 26.480 26.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.362 27.211 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.889 26.864 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003320225 0.0001603291 0.0001312366</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-05" name="Makran, M8 to 8.3, km 428 to 776">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>63.440 24.691 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 60.227 25.032 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.419 25.476 14.94 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.339 25.524 14.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.399 26.211 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.444 25.983 20.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.379 26.945 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.550 26.441 27.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>63.360 27.626 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.648 26.867 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007710331 0.0002341191 0.0001900992</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-06" name="Makran, M8 to 8.3, km 568 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.469 24.748 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.515 25.364 13.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.558 25.940 19.08</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.601 26.514 25.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.641 27.047 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.548183e-05 2.42991e-05 1.978727e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m800-07" name="Makran, M8 to 8.3, km 709 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.787 24.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.781 25.324 14.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.777 26.023 19.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.772 26.720 25.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.767 27.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001167463 0.0004295298 0.0003499051</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-01" name="Makran, M8.3 to 8.5, km 0 to 426">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>60.209 25.035 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.322 25.526 14.04 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.428 25.984 20.09 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>60.535 26.441 27.24 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>60.636 26.865 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001341526 0.0001821388</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-02" name="Makran, M8.3 to 8.5, km 0 to 538">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.194 24.848 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.251 25.428 13.88 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.306 25.969 19.56 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.361 26.509 26.55 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.412 27.010 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.385855e-06 4.573323e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-03" name="Makran, M8.3 to 8.5, km 149 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.439 24.557 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.905 25.352 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.445 25.277 14.48 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.255 25.785 13.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.450 25.951 18.95 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.585 26.190 18.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.456 26.623 25.12 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.916 26.591 25.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.461 27.246 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.224 26.962 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001892712 0.0002488699</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-04" name="Makran, M8.3 to 8.5, km 329 to 777">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>63.442 24.691 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.391 25.146 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.422 25.476 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.573 25.604 13.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.402 26.212 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.745 26.031 19.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.382 26.946 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.916 26.456 26.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>63.363 27.627 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 60.077 26.850 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.440468e-05 9.413961e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-05" name="Makran, M8.3 to 8.5, km 468 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.576 24.980 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.667 25.498 14.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.752 25.982 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.837 26.465 27.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.917 26.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.762527e-05 2.388218e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m830-06" name="Makran, M8.3 to 8.5, km 626 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 62.007 24.588 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 62.029 25.268 14.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 62.051 25.906 18.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.072 26.542 25.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.092 27.130 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003548973 0.0004746696</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m850-01" name="Makran, M8.5 to 8.7, km 0 to 545">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>61.258 24.825 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.313 25.413 13.88 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.364 25.962 19.45 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>61.416 26.510 26.41 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>61.465 27.019 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.280065e-05 0.0001256265</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m850-02" name="Makran, M8.5 to 8.7, km 0 to 674">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.451 24.558 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.456 25.278 14.49 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.461 25.953 18.95 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.467 26.627 25.12 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.472 27.250 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.606536e-05 4.729773e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m850-03" name="Makran, M8.5 to 8.7, km 189 to 791">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>63.584 24.709 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.271 25.308 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.561 25.504 15.02 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.583 25.743 13.29</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.539 26.250 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.876 26.149 18.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.516 26.994 25.13 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.170 26.552 26.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>63.495 27.685 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.444 26.925 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.040841e-06 5.316566e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m850-04" name="Makran, M8.5 to 8.7, km 369 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.718 25.100 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.870 25.568 13.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 60.012 26.006 19.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 60.155 26.441 26.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.289 26.845 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.020046e-06 1.053508e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m850-05" name="Makran, M8.5 to 8.7, km 515 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.988 24.906 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 61.055 25.461 14.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 61.119 25.980 19.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.183 26.498 26.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.243 26.979 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001545652 0.000269634</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m870-01" name="Makran, M8.7 to 8.9, km 0 to 687">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>62.577 24.565 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.579 25.295 14.52 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.580 25.979 19.02 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>62.582 26.662 25.13 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>62.583 27.294 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.564309e-05 4.022551e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m870-02" name="Makran, M8.7 to 8.9, km 0 to 820">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>63.864 24.737 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.836 25.551 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.810 26.315 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>63.783 27.077 25.24 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>63.758 27.784 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.952613e-07 1.998758e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m870-03" name="Makran, M8.7 to 8.9, km 229 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>9.801031e-07 2.842024e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m870-04" name="Makran, M8.7 to 8.9, km 351 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.568 25.120 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.734 25.583 13.51</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.889 26.016 19.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 60.044 26.447 26.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.190 26.846 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.132328e-05 9.087277e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m890-01" name="Makran, M8.9 to 9.1, km 0 to 853">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>64.189 24.768 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.158 25.592 15.01 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.129 26.365 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.099 27.136 25.42 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.071 27.852 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.117932e-07 9.101419e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m890-02" name="Makran, M8.9 to 9.1, km 0 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.648578e-07 2.152157e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m890-03" name="Makran, M8.9 to 9.1, km 107 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.536 25.417 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.919 25.845 13.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.280 26.244 18.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.642 26.641 26.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.978 27.006 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.074779e-05 8.751585e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m910-01" name="Makran, M9.1 to 9.2, km 0 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>7.262319e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="makran_makran_m920-01" name="Makran, M9.2 to 9.4, km 0 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>65.004 25.034 9.00 64.615 24.867 9.00 64.421 24.808 9.00 64.226 24.772 9.00 64.031 24.750 9.00 63.738 24.727 9.00 63.447 24.692 9.00 62.768 24.575 9.00 62.389 24.555 9.00 62.112 24.572 9.00 61.927 24.600 9.00 61.741 24.649 9.00 61.107 24.880 9.00 60.840 24.939 9.00 60.313 25.021 9.00 59.884 25.077 9.00 59.470 25.133 9.00 59.154 25.184 9.00 58.613 25.272 9.00 58.361 25.299 9.00 58.180 25.316 9.00 57.813 25.364 9.00 57.472 25.429 9.00 57.054 25.532 9.00 56.971 25.554 9.00 56.816 25.606 9.00 56.771 25.664 9.52 56.734 25.728 10.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.977 25.748 14.14 64.585 25.655 14.49 64.389 25.621 14.75 64.195 25.596 14.98 64.001 25.574 15.11 63.712 25.534 15.11 63.426 25.477 14.95 62.764 25.320 14.58 62.396 25.270 14.47 62.130 25.262 14.27 61.952 25.273 14.05 61.774 25.301 13.84 61.168 25.447 13.89 60.915 25.479 14.13 60.418 25.517 14.13 60.020 25.551 13.76 59.644 25.593 13.43 59.361 25.635 13.25 58.883 25.708 13.17 58.663 25.734 13.24 58.502 25.751 13.35 58.173 25.797 13.53 57.860 25.856 13.87 57.463 25.950 14.16 57.386 25.973 14.28 57.237 26.026 14.68 57.185 26.075 15.06 57.146 26.137 15.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.951 26.416 19.69 64.555 26.393 19.26 64.360 26.382 19.16 64.165 26.369 19.14 63.973 26.346 19.13 63.687 26.291 19.14 63.406 26.213 19.15 62.759 26.017 19.12 62.403 25.940 18.92 62.147 25.909 18.71 61.976 25.903 18.60 61.806 25.911 18.60 61.227 25.978 19.71 60.986 25.983 20.18 60.518 25.981 20.23 60.149 25.994 19.66 59.808 26.023 19.08 59.556 26.055 18.78 59.137 26.114 18.51 58.946 26.140 18.58 58.805 26.157 18.72 58.512 26.200 18.61 58.227 26.254 18.78 57.849 26.340 18.98 57.777 26.365 19.17 57.634 26.419 19.58 57.578 26.462 19.90 57.534 26.518 20.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>64.926 27.084 26.57 64.526 27.129 25.86 64.329 27.143 25.61 64.135 27.141 25.44 63.944 27.118 25.32 63.662 27.047 25.18 63.386 26.948 25.10 62.755 26.714 25.16 62.411 26.610 25.11 62.164 26.555 25.04 62.001 26.532 25.08 61.838 26.519 25.33 61.285 26.507 26.74 61.057 26.486 27.20 60.617 26.443 27.34 60.278 26.435 26.94 59.972 26.450 26.47 59.751 26.473 26.19 59.391 26.517 25.85 59.230 26.544 26.29 59.109 26.560 25.87 58.851 26.602 25.91 58.593 26.650 26.08 58.236 26.727 25.93 58.169 26.754 26.10 58.033 26.809 26.07 57.972 26.846 26.22 57.924 26.898 26.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>64.901 27.704 35.00 64.498 27.813 35.00 64.301 27.848 35.00 64.107 27.856 35.00 63.917 27.833 35.00 63.639 27.747 35.00 63.367 27.629 35.00 62.751 27.359 35.00 62.418 27.229 35.00 62.180 27.152 35.00 62.024 27.113 35.00 61.868 27.082 35.00 61.340 26.999 35.00 61.124 26.954 35.00 60.711 26.872 35.00 60.399 26.844 35.00 60.125 26.846 35.00 59.932 26.860 35.00 59.628 26.890 35.00 59.495 26.917 35.00 59.392 26.933 35.00 59.167 26.972 35.00 58.934 27.014 35.00 58.595 27.083 35.00 58.533 27.111 35.00 58.402 27.167 35.00 58.337 27.199 35.00 58.285 27.246 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.12428e-05 3.793791e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
