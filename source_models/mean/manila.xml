<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Manila: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="manila_manila_m650-01" name="Manila, M6.5 to 7, km 0 to 40">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.762 21.243 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.983 21.221 14.46 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.182 21.200 23.31 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.354 21.182 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002638844 0.002093976 0.001664835 0.001326516 0.001059485</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-02" name="Manila, M6.5 to 7, km 0 to 156">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.614 20.241 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.890 20.214 14.27 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.143 20.188 22.85 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.368 20.166 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006467836 0.005146973 0.004103682 0.003278812 0.002625863</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-03" name="Manila, M6.5 to 7, km 141 to 256">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.419 19.305 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.631 20.380 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.666 19.193 14.61 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.902 20.362 14.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.893 19.090 23.59 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.152 20.346 22.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.098 18.996 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.372 20.332 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01130085 0.008984843 0.007157368 0.005713961 0.004572557</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-04" name="Manila, M6.5 to 7, km 241 to 365">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.957 18.420 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.174 18.310 14.52 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.370 18.209 23.61 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.545 18.119 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008654912 0.006884723 0.00548717 0.004382719 0.003508863</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-05" name="Manila, M6.5 to 7, km 342 to 477">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.650 17.632 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.068 18.585 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.887 17.599 14.52 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.280 18.472 14.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.101 17.569 23.54 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.473 18.369 23.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.292 17.541 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.645 18.276 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007143457 0.005679072 0.004523663 0.003611143 0.002889599</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-06" name="Manila, M6.5 to 7, km 443 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.705 17.873 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.941 17.811 14.39</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.155 17.754 23.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.345 17.703 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006289704 0.00500365 0.003988157 0.003185507 0.00255034</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m650-07" name="Manila, M6.5 to 7, km 566 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.574 16.902 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.796 16.910 14.70</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 119.997 16.917 23.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.174 16.923 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001782426 0.001414554 0.001124794 0.0008963421 0.0007160163</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-01" name="Manila, M7 to 7.5, km 0 to 81">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.688 20.903 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.931 20.892 14.32 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.152 20.882 23.09 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.345 20.873 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001872081 0.001506518 0.001214877 0.0009805688 0.0007902232</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-02" name="Manila, M7 to 7.5, km 0 to 171">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.592 20.105 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.869 20.063 14.27 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.124 20.024 22.83 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.351 19.989 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009881858 0.000792804 0.0006366893 0.0005105935 0.0004071086</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-03" name="Manila, M7 to 7.5, km 131 to 271">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.382 19.167 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.639 20.468 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.617 19.051 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.907 20.455 14.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.833 18.946 23.75 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.153 20.444 22.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.028 18.849 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.370 20.433 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003937941 0.00316858 0.002554322 0.002059886 0.001656835</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-04" name="Manila, M7 to 7.5, km 231 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.854 18.246 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.478 19.544 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.079 18.145 14.43 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.743 19.442 14.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.283 18.052 23.49 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 120.986 19.349 23.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.464 17.969 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.206 19.264 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002711027 0.002179852 0.001755708 0.001414108 0.00113535</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-05" name="Manila, M7 to 7.5, km 332 to 505">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.621 17.413 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.853 17.401 14.64 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.063 17.389 23.66 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.249 17.378 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00252353 0.002030627 0.001637068 0.001320212 0.00106181</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-06" name="Manila, M7 to 7.5, km 433 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009199893 0.0007371185 0.0005912745 0.0004739033 0.0003781766</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m700-07" name="Manila, M7 to 7.5, km 526 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.606 17.242 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.834 17.238 14.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.039 17.235 23.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.221 17.231 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001426859 0.001149282 0.0009276592 0.0007493804 0.0006042597</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-01" name="Manila, M7.5 to 8, km 0 to 172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.591 20.097 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.868 20.055 14.27 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.123 20.015 22.83 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.350 19.980 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001634846 0.0007988392 0.0006458622 0.0006626894 0.0003472227</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-02" name="Manila, M7.5 to 8, km 0 to 193">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.555 19.908 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.831 19.845 14.30 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.085 19.786 22.91 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.312 19.733 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.323119e-05 1.818495e-05 1.467823e-05 1.542933e-05 7.640643e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-03" name="Manila, M7.5 to 8, km 101 to 288">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.317 19.013 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.665 20.731 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.541 18.898 14.74 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.918 20.723 14.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.746 18.793 23.83 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.149 20.716 22.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.931 18.697 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.352 20.709 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0008811271 0.000316646 0.0002547099 0.0003019695 0.000112031</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-04" name="Manila, M7.5 to 8, km 201 to 427">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.736 17.981 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.538 19.828 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.971 17.906 14.36 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.812 19.755 14.32</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.184 17.837 23.38 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.065 19.688 22.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.373 17.775 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.291 19.627 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00206847 0.0009755744 0.0007876778 0.0008244309 0.0004124843</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-05" name="Manila, M7.5 to 8, km 302 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004680378 8.542351e-05 6.811892e-05 0.0001112213 1.207938e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m750-06" name="Manila, M7.5 to 8, km 388 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.858 18.253 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.082 18.151 14.43</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.286 18.058 23.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.467 17.975 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001462364 0.0007835601 0.0006337758 0.0006331333 0.0003506551</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m800-01" name="Manila, M8 to 8.3, km 0 to 289">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.313 19.005 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.537 18.890 14.74 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.742 18.785 23.83 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.926 18.689 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004580165 0.0004920862 0.0003466678</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m800-02" name="Manila, M8 to 8.3, km 0 to 483">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.644 17.587 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.879 17.558 14.54 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.093 17.532 23.57 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.283 17.508 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.721274e-05 2.923021e-05 2.061042e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m800-03" name="Manila, M8 to 8.3, km 221 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.627123e-06 1.031173e-05 7.274301e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m800-04" name="Manila, M8 to 8.3, km 241 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.458 19.453 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.718 19.345 14.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.957 19.246 23.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.172 19.156 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005095775 0.0005453483 0.0003850375</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m830-01" name="Manila, M8.3 to 8.5, km 0 to 504">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.622 17.427 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.854 17.413 14.64 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.064 17.401 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.251 17.390 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.613025e-05 7.704851e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m830-02" name="Manila, M8.3 to 8.5, km 0 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.301331e-06 5.858821e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m830-03" name="Manila, M8.3 to 8.5, km 101 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.664 20.725 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.918 20.718 14.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.149 20.710 22.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.352 20.704 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001559622 0.0001251782</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manila_manila_m850-01" name="Manila, M8.5 to 8.9, km 0 to 604">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.530 16.570 9.00 119.568 16.841 9.00 119.594 17.104 9.00 119.623 17.433 9.00 119.653 17.660 9.00 119.722 17.945 9.00 119.806 18.154 9.00 119.880 18.294 9.00 119.968 18.437 9.00 120.118 18.658 9.00 120.265 18.894 9.00 120.380 19.159 9.00 120.457 19.447 9.00 120.498 19.640 9.00 120.578 20.016 9.00 120.623 20.291 9.00 120.647 20.556 9.00 120.674 20.819 9.00 120.718 21.073 9.00 120.782 21.322 9.00 120.850 21.578 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.751 16.581 14.71 119.790 16.850 14.70 119.818 17.108 14.71 119.855 17.419 14.63 119.891 17.624 14.50 119.957 17.873 14.35 120.035 18.059 14.40 120.102 18.189 14.44 120.183 18.326 14.53 120.329 18.544 14.66 120.481 18.779 14.77 120.615 19.043 14.70 120.716 19.338 14.53 120.769 19.546 14.38 120.856 19.964 14.26 120.897 20.269 14.27 120.912 20.549 14.24 120.921 20.811 14.29 120.952 21.056 14.39 120.998 21.297 14.49 121.049 21.550 14.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.952 16.591 23.64 119.990 16.858 23.67 120.020 17.111 23.72 120.065 17.406 23.66 120.106 17.591 23.53 120.171 17.808 23.37 120.242 17.972 23.45 120.303 18.093 23.51 120.379 18.225 23.62 120.520 18.440 23.77 120.678 18.675 23.88 120.829 18.937 23.76 120.954 19.239 23.43 121.018 19.459 23.12 121.112 19.917 22.82 121.150 20.249 22.85 121.155 20.541 22.84 121.146 20.803 23.05 121.163 21.041 23.19 121.191 21.274 23.37 121.225 21.526 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 16.599 35.00 120.166 16.865 35.00 120.199 17.113 35.00 120.252 17.395 35.00 120.297 17.562 35.00 120.361 17.750 35.00 120.428 17.895 35.00 120.483 18.007 35.00 120.554 18.135 35.00 120.691 18.347 35.00 120.855 18.580 35.00 121.024 18.841 35.00 121.170 19.148 35.00 121.242 19.380 35.00 121.340 19.874 35.00 121.374 20.230 35.00 121.368 20.535 35.00 121.344 20.797 35.00 121.347 21.027 35.00 121.357 21.255 35.00 121.375 21.505 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.759</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.000328029 4.429602e-05 6.216502e-05 3.22659e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
