<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Antilles: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="antilles_antilles_m650-01" name="Antilles, M6.5 to 7, km 0 to 40">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.978 10.463 11.60 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.449 10.702 18.03 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.895 10.926 26.60 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.319 11.139 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008573731 0.0006744772 0.0005314246 0.0004194121 0.0003316099</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-02" name="Antilles, M6.5 to 7, km 0 to 140">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.522 11.240 11.04 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.126 11.401 17.46 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.698 11.552 26.14 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.241 11.695 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00371598 0.002947722 0.002342151 0.001864232 0.001486608</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-03" name="Antilles, M6.5 to 7, km 110 to 538">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.158 14.654 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.599 10.982 11.11</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.654 14.436 16.38 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.176 11.183 17.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.121 14.230 25.55 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.723 11.372 26.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.563 14.033 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.551 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01736137 0.01375577 0.01091705 0.008679394 0.006913461</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-04" name="Antilles, M6.5 to 7, km 512 to 633">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.768 15.223 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -58.026 14.462 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.158 15.024 15.83 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.548 14.259 16.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.524 14.836 24.89 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -59.042 14.067 25.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.868 14.658 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.508 13.883 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002304783 0.00182796 0.001452184 0.00115568 0.0009214499</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-05" name="Antilles, M6.5 to 7, km 612 to 734">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.132 16.030 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.638 15.091 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.534 15.828 14.57 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -59.046 14.884 15.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.912 15.638 22.90 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.429 14.687 25.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.262 15.462 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.790 14.502 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003768712 0.002984124 0.002366787 0.001880462 0.001496897</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-06" name="Antilles, M6.5 to 7, km 712 to 867">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.558 17.107 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.083 15.847 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.970 16.819 14.66 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.475 15.652 14.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.357 16.547 22.36 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.843 15.469 23.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.715 16.293 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.184 15.297 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004080381 0.003233679 0.00256692 0.002041227 0.001626268</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-07" name="Antilles, M6.5 to 7, km 843 to 1069">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.698 18.512 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.436 16.933 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.992 18.166 16.45 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.859 16.656 14.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.269 17.840 25.78 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.258 16.393 22.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.530 17.530 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.627 16.150 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005745332 0.004552978 0.003614051 0.002873791 0.002289476</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-08" name="Antilles, M6.5 to 7, km 1043 to 1169">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.470 18.950 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.540 18.350 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.671 18.595 15.82 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.854 18.014 16.42</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.858 18.262 24.85 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.149 17.698 25.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.034 17.948 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.427 17.397 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001747443 0.001384544 0.001098821 0.0008735901 0.0006958341</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-09" name="Antilles, M6.5 to 7, km 1144 to 1265">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.315 19.269 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.260 18.873 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.461 18.938 15.12 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.485 18.512 16.04</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.597 18.629 24.11 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.696 18.173 25.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.723 18.341 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.894 17.853 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001295992 0.001027202 0.0008155216 0.0006486149 0.0005168579</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-10" name="Antilles, M6.5 to 7, km 1244 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -62.135 19.194 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -62.289 18.860 15.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.433 18.548 24.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.566 18.257 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001605246 0.001271837 0.00100933 0.0008023961 0.0006390782</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m650-11" name="Antilles, M6.5 to 7, km 1347 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -63.040 19.543 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.167 19.222 14.88</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.284 18.922 23.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.393 18.644 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>4.169094e-05 3.264728e-05 2.560747e-05 2.012206e-05 1.584371e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-01" name="Antilles, M7 to 7.5, km 0 to 83">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.705 10.764 11.19 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.249 10.991 17.58 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.764 11.205 26.43 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.254 11.408 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006862681 0.0005489868 0.0004402695 0.0003540672 0.0002855994</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-02" name="Antilles, M7 to 7.5, km 0 to 170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.464 11.500 10.82 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.089 11.618 17.09 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.682 11.728 25.83 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.243 11.832 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008887232 0.0007104699 0.0005693587 0.0004574998 0.0003686723</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-03" name="Antilles, M7 to 7.5, km 100 to 545">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.195 14.695 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.684 14.475 16.36 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.146 14.267 25.49 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.582 14.069 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005269964 0.004216248 0.003381844 0.002720236 0.00219468</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-04" name="Antilles, M7 to 7.5, km 482 to 635">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.783 15.240 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.899 14.233 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.171 15.041 15.81 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.447 14.052 16.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.536 14.854 24.85 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.965 13.880 25.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.878 14.677 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.455 13.715 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007492506 0.0005994801 0.0004808414 0.0003867396 0.0003119671</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-05" name="Antilles, M7 to 7.5, km 582 to 733">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.131 16.024 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.533 15.823 14.57 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.910 15.634 22.91 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.260 15.457 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001164199 0.0009314493 0.0007471575 0.0006010436 0.0004849849</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-06" name="Antilles, M7 to 7.5, km 682 to 890">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.685 17.266 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -59.001 15.593 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.083 16.972 14.93 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.382 15.404 15.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.457 16.693 22.83 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.738 15.226 23.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.804 16.434 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.070 15.059 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001522318 0.001217872 0.0009767921 0.0007856376 0.0006337923</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-07" name="Antilles, M7 to 7.5, km 833 to 1093">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.867 18.655 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.139 18.301 16.38 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.394 17.967 25.76 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.635 17.651 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001801732 0.001441391 0.001156036 0.0009297667 0.000750024</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-08" name="Antilles, M7 to 7.5, km 1033 to 1191">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.673 19.015 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.855 18.669 15.57 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.025 18.343 24.53 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.183 18.039 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005189643 0.0004152217 0.0003330481 0.0002678752 0.0002160957</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-09" name="Antilles, M7 to 7.5, km 1134 to 1285">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.487 19.344 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.177 18.841 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.628 19.015 15.07 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.412 18.479 16.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.759 18.707 24.06 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.633 18.137 25.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.880 18.420 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.840 17.815 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004063045 0.000325259 0.0002610785 0.0002101835 0.0001697429</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-10" name="Antilles, M7 to 7.5, km 1234 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -62.047 19.160 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -62.206 18.824 15.28</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.355 18.509 24.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.493 18.215 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004223523 0.000337499 0.0002703341 0.0002171031 0.0001748468</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m700-11" name="Antilles, M7 to 7.5, km 1311 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.709 19.437 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.844 19.110 14.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.968 18.804 23.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.084 18.519 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.572407e-05 6.871187e-05 5.523014e-05 4.453153e-05 3.602351e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-01" name="Antilles, M7.5 to 8, km 0 to 180">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.448 11.587 10.72 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.080 11.690 16.91 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.678 11.786 25.71 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.245 11.876 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006363492 0.0005153466 0.0004182546 0.00033971 0.0003261259</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-02" name="Antilles, M7.5 to 8, km 0 to 263">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.511 12.334 10.50 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.127 12.323 16.65 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.709 12.312 25.69 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.261 12.299 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001504913 0.0001228988 9.994623e-05 8.021225e-05 0.0001334231</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-03" name="Antilles, M7.5 to 8, km 120 to 574">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.387 14.874 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.573 11.069 11.08</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.839 14.654 16.19 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.159 11.256 17.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.264 14.445 25.29 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.715 11.433 26.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.665 14.247 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.242 11.599 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001488875 0.0012073 0.0009798658 0.000793575 0.0008769936</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-04" name="Antilles, M7.5 to 8, km 441 to 659">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.911 15.409 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.782 13.902 9.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.289 15.218 15.54 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.347 13.755 16.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.643 15.038 24.46 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.882 13.615 25.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.975 14.869 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.388 13.482 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003122178 0.0002534596 0.0002059237 0.0001669197 0.0001863156</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-05" name="Antilles, M7.5 to 8, km 542 to 1086">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.821 18.616 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.179 14.677 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.099 18.265 16.40 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.671 14.458 16.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.360 17.933 25.77 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.135 14.250 25.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.607 17.619 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.574 14.053 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001349674 0.0010946 0.0008884782 0.0007195417 0.0007995305</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-06" name="Antilles, M7.5 to 8, km 963 to 1191">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.668 19.014 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -60.095 17.779 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.850 18.667 15.57 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.453 17.472 15.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.020 18.341 24.54 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.789 17.182 24.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.179 18.036 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.104 16.909 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002959881 0.0002400153 0.0001948227 0.0001578448 0.0001719918</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-07" name="Antilles, M7.5 to 8, km 1064 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00015023 0.0001219805 9.904642e-05 8.008979e-05 9.714476e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m750-08" name="Antilles, M7.5 to 8, km 1236 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -62.066 19.167 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -62.224 18.832 15.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.371 18.517 24.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.508 18.224 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001684598 0.000136495 0.0001107605 8.981873e-05 9.220882e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-01" name="Antilles, M8 to 8.3, km 0 to 282">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.518 12.499 10.29 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.132 12.470 16.61 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.713 12.442 25.73 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.264 12.413 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001621986 0.0001327164 0.0001353319</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-02" name="Antilles, M8 to 8.3, km 0 to 620">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.692 15.137 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.091 14.933 15.95 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.465 14.740 25.06 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.817 14.557 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004201669 0.0003421044 0.0003742151</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-03" name="Antilles, M8 to 8.3, km 391 to 1058">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.631 18.448 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.685 13.467 9.77</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.934 18.106 16.45 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.260 13.360 16.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.219 17.783 25.76 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.804 13.258 26.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.487 17.477 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.319 13.160 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004222788 0.0003444635 0.0003699425</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-04" name="Antilles, M8 to 8.3, km 843 to 1166">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.447 18.942 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.436 16.933 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.650 18.587 15.85 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.859 16.656 14.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.840 18.253 24.89 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.258 16.393 22.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.017 17.938 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.627 16.150 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.750239e-05 5.499769e-05 5.775161e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-05" name="Antilles, M8 to 8.3, km 943 to 1261">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.284 19.255 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.431 18.924 15.13 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.568 18.615 24.12 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.695 18.327 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.39493e-05 5.211142e-05 5.785275e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-06" name="Antilles, M8 to 8.3, km 1043 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.540 18.350 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.854 18.014 16.42</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.149 17.698 25.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.427 17.397 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.433155e-06 1.168481e-06 1.236169e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m800-07" name="Antilles, M8 to 8.3, km 1149 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.301 18.888 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.521 18.529 16.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.727 18.190 25.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.921 17.871 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.898562e-05 6.447964e-05 6.796616e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-01" name="Antilles, M8.3 to 8.5, km 0 to 367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.655 13.254 10.03 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.232 13.164 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.778 13.078 26.19 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.295 12.995 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001081983 8.904099e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-02" name="Antilles, M8.3 to 8.5, km 0 to 711">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.079 15.835 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.471 15.641 14.85 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.838 15.458 23.38 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.179 15.287 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001566489 0.0001282579</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-03" name="Antilles, M8.3 to 8.5, km 401 to 1105">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.951 18.723 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.697 13.556 9.66</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.212 18.365 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.272 13.442 16.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.457 18.028 25.73 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.815 13.333 26.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.688 17.708 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.330 13.228 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001750996 0.0001438199</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-04" name="Antilles, M8.3 to 8.5, km 793 to 1224">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.957 19.125 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.121 18.786 15.35 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.274 18.469 24.32 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.417 18.172 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.018197e-05 2.465914e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-05" name="Antilles, M8.3 to 8.5, km 913 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.815 17.424 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.199 17.127 15.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.561 16.845 23.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.897 16.582 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.304086e-05 1.068328e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m830-06" name="Antilles, M8.3 to 8.5, km 1049 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.571 18.383 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.881 18.046 16.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.173 17.727 25.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.448 17.425 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.451933e-05 3.663038e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m850-01" name="Antilles, M8.5 to 8.7, km 0 to 478">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.888 14.208 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.438 14.030 16.57 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.958 13.860 25.77 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.449 13.698 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001109601 0.0001272633</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m850-02" name="Antilles, M8.5 to 8.7, km 0 to 830">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.377 16.843 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.806 16.572 14.35 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.210 16.316 21.95 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.582 16.078 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.999275e-05 0.0001166579</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m850-03" name="Antilles, M8.5 to 8.7, km 421 to 1148">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.292 18.885 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.734 13.731 9.54</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.513 18.525 16.01 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.305 13.601 16.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.720 18.186 25.14 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.845 13.477 25.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.915 17.867 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.357 13.358 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001066702 0.0001285409</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m850-04" name="Antilles, M8.5 to 8.7, km 732 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.857456e-06 2.180083e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m850-05" name="Antilles, M8.5 to 8.7, km 891 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.688 17.269 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -60.085 16.975 14.94</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.459 16.696 22.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.806 16.437 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.20409e-05 7.396205e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m870-01" name="Antilles, M8.7 to 8.9, km 0 to 626">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.728 15.176 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.122 14.974 15.90 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.492 14.783 24.99 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.840 14.602 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001166005 1.601951e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m870-02" name="Antilles, M8.7 to 8.9, km 0 to 1047">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.561 18.373 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.873 18.036 16.42 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.165 17.718 25.70 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.441 17.416 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.620104e-05 9.009194e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m870-03" name="Antilles, M8.7 to 8.9, km 452 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.806 13.987 9.51</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.369 13.832 16.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.900 13.684 25.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.404 13.543 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>7.971657e-05 4.42961e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m870-04" name="Antilles, M8.7 to 8.9, km 646 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.843 15.311 9.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.225 15.116 15.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.584 14.933 24.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.920 14.760 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.688634e-05 6.269335e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m890-01" name="Antilles, M8.9 to 9.1, km 0 to 980">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.186 17.900 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.536 17.589 16.01 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.864 17.295 24.83 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.173 17.017 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.739019e-05 2.532333e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m890-02" name="Antilles, M8.9 to 9.1, km 0 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>8.173511e-07 1.271178e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m890-03" name="Antilles, M8.9 to 9.1, km 305 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.553 12.704 10.23</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.156 12.656 16.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.727 12.609 25.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.268 12.563 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.23931e-06 7.590252e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m910-01" name="Antilles, M9.1 to 9.2, km 0 to 1275">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.400 19.306 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.543 18.976 15.10 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.677 18.667 24.09 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.801 18.380 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>5.825659e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m910-02" name="Antilles, M9.1 to 9.2, km 0 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.479353e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m910-03" name="Antilles, M9.1 to 9.2, km 80 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.723 10.742 11.21</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.262 10.970 17.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.773 11.186 26.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.258 11.389 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>3.513116e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="antilles_antilles_m920-01" name="Antilles, M9.2 to 9.4, km 0 to 1385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.385 19.626 9.50 -62.921 19.515 9.50 -62.655 19.418 9.50 -62.223 19.229 9.50 -61.696 19.022 9.50 -61.428 18.936 9.50 -61.093 18.810 9.50 -60.940 18.717 9.50 -60.664 18.483 9.50 -60.478 18.283 9.50 -60.312 18.069 9.50 -59.987 17.634 9.50 -59.700 17.284 9.50 -59.534 17.077 9.50 -59.387 16.861 9.50 -59.306 16.706 9.50 -59.245 16.540 9.50 -59.197 16.368 9.50 -59.130 16.019 9.50 -59.035 15.676 9.50 -58.968 15.510 9.50 -58.880 15.354 9.50 -58.705 15.148 9.50 -58.440 14.920 9.50 -58.239 14.744 9.50 -58.119 14.610 9.50 -57.933 14.314 9.50 -57.830 14.073 9.50 -57.710 13.645 9.54 -57.661 13.289 10.00 -57.591 12.846 10.30 -57.521 12.583 10.18 -57.510 12.315 10.53 -57.425 12.044 10.26 -57.414 11.772 10.52 -57.496 11.328 11.01 -57.625 10.895 11.13 -57.664 10.813 11.13 -57.843 10.598 11.38 -57.976 10.466 11.59 -58.091 10.326 11.62 -58.207 10.187 11.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.504 19.315 14.85 -63.050 19.189 14.90 -62.790 19.089 15.02 -62.372 18.897 15.15 -61.875 18.677 15.54 -61.632 18.580 15.87 -61.339 18.445 16.22 -61.202 18.360 16.35 -60.963 18.139 16.46 -60.799 17.952 16.40 -60.651 17.751 16.23 -60.354 17.332 15.66 -60.096 16.989 14.96 -59.948 16.790 14.61 -59.815 16.589 14.36 -59.737 16.448 14.26 -59.674 16.298 14.22 -59.622 16.141 14.29 -59.532 15.818 14.58 -59.418 15.487 15.08 -59.345 15.322 15.36 -59.258 15.162 15.63 -59.101 14.945 15.94 -58.880 14.701 16.15 -58.720 14.521 16.33 -58.621 14.395 16.41 -58.475 14.124 16.56 -58.390 13.909 16.58 -58.284 13.524 16.64 -58.237 13.197 17.00 -58.182 12.786 17.04 -58.135 12.545 16.59 -58.126 12.306 16.65 -58.069 12.072 16.23 -58.059 11.843 16.53 -58.108 11.476 17.44 -58.193 11.110 17.54 -58.220 11.037 17.51 -58.347 10.835 17.84 -58.448 10.704 18.04 -58.544 10.566 17.97 -58.649 10.425 17.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.614 19.025 23.81 -63.170 18.886 23.90 -62.916 18.782 24.02 -62.511 18.587 24.13 -62.043 18.352 24.50 -61.824 18.245 24.92 -61.569 18.101 25.45 -61.448 18.023 25.75 -61.244 17.814 25.79 -61.102 17.639 25.62 -60.969 17.451 25.26 -60.699 17.047 24.16 -60.469 16.710 22.88 -60.338 16.519 22.27 -60.219 16.331 21.96 -60.144 16.204 21.88 -60.078 16.069 21.96 -60.021 15.926 22.30 -59.909 15.629 22.92 -59.777 15.308 23.78 -59.699 15.144 24.20 -59.613 14.981 24.60 -59.473 14.752 25.05 -59.295 14.493 25.25 -59.175 14.310 25.41 -59.096 14.191 25.61 -58.988 13.943 25.71 -58.919 13.754 25.84 -58.827 13.408 26.00 -58.781 13.108 26.20 -58.741 12.728 26.10 -58.715 12.507 25.75 -58.709 12.296 25.69 -58.679 12.097 25.31 -58.670 11.909 25.44 -58.689 11.614 26.08 -58.732 11.312 26.37 -58.747 11.249 26.38 -58.825 11.059 26.57 -58.894 10.929 26.61 -58.973 10.791 26.45 -59.068 10.650 26.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.716 18.757 35.00 -63.281 18.605 35.00 -63.033 18.497 35.00 -62.639 18.298 35.00 -62.200 18.049 35.00 -62.003 17.929 35.00 -61.786 17.776 35.00 -61.680 17.703 35.00 -61.509 17.506 35.00 -61.387 17.343 35.00 -61.268 17.168 35.00 -61.022 16.780 35.00 -60.814 16.450 35.00 -60.698 16.266 35.00 -60.591 16.091 35.00 -60.518 15.977 35.00 -60.451 15.856 35.00 -60.389 15.727 35.00 -60.258 15.453 35.00 -60.111 15.141 35.00 -60.030 14.977 35.00 -59.946 14.811 35.00 -59.824 14.570 35.00 -59.687 14.296 35.00 -59.603 14.110 35.00 -59.544 13.996 35.00 -59.473 13.771 35.00 -59.420 13.605 35.00 -59.342 13.297 35.00 -59.297 13.023 35.00 -59.271 12.672 35.00 -59.265 12.471 35.00 -59.261 12.286 35.00 -59.256 12.119 35.00 -59.249 11.970 35.00 -59.240 11.744 35.00 -59.243 11.503 35.00 -59.247 11.448 35.00 -59.279 11.271 35.00 -59.318 11.141 35.00 -59.380 11.005 35.00 -59.464 10.862 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>6.786949e-06 7.188837e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
