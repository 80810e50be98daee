<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Cotabato Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="cotabato_cotabato_m650-01" name="Cotabato Trench, M6.5 to 7, km 0 to 28">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.427 6.524 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.609 6.736 13.72 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.776 6.931 22.85 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.927 7.107 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000845061 0.0006692707 0.0005308578 0.0004217797 0.0003357498</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m650-02" name="Cotabato Trench, M6.5 to 7, km 0 to 128">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.970 5.767 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.106 5.926 14.30 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.227 6.067 23.52 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.334 6.191 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003230649 0.002569022 0.002046111 0.001632456 0.001304955</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m650-03" name="Cotabato Trench, M6.5 to 7, km 110 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002279885 0.001812038 0.001442457 0.001150237 0.0009189945</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m650-04" name="Cotabato Trench, M6.5 to 7, km 202 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.557 5.433 12.59</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.650 5.541 18.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.732 5.637 26.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.805 5.722 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000276237 0.0002185163 0.0001731178 0.0001373799 0.0001092243</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m700-01" name="Cotabato Trench, M7 to 7.5, km 0 to 57">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.496 6.199 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.685 6.420 13.25 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.858 6.622 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.012 6.802 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006651013 0.0005345493 0.00043092 0.0003485721 0.0002829995</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m700-02" name="Cotabato Trench, M7 to 7.5, km 0 to 157">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.152 5.586 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.276 5.731 14.57 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.386 5.858 23.81 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.481 5.970 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006774062 0.0005424538 0.0004356345 0.0003509987 0.0002838287</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m700-03" name="Cotabato Trench, M7 to 7.5, km 110 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004560753 0.0003657176 0.0002941211 0.0002373311 0.0001922033</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m700-04" name="Cotabato Trench, M7 to 7.5, km 153 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.128 5.608 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.253 5.754 14.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.363 5.883 23.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.460 5.995 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003376256 0.0002714714 0.0002189433 0.0001771893 0.0001439295</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m750-01" name="Cotabato Trench, M7.5 to 8, km 0 to 153">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.128 5.608 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.253 5.754 14.55 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.363 5.883 23.80 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.460 5.995 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003756735 0.0003070483 0.0002509406 0.0002039851 0.0002247603</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m750-02" name="Cotabato Trench, M7.5 to 8, km 0 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>5.563329e-05 4.377357e-05 3.44644e-05 2.706075e-05 2.421269e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m750-03" name="Cotabato Trench, M7.5 to 8, km 46 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.454 6.305 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.643 6.526 13.23</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.818 6.729 22.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.973 6.911 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003031378 0.0002480979 0.0002029865 0.0001651102 0.0001859903</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m800-01" name="Cotabato Trench, M8 to 8.1, km 0 to 208">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.624 5.426 13.63 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.710 5.526 19.21 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.785 5.614 26.74 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.853 5.693 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001041272</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m800-02" name="Cotabato Trench, M8 to 8.1, km 0 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.974783e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m800-03" name="Cotabato Trench, M8 to 8.1, km 13 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.414 6.722 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.588 6.925 14.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.747 7.111 23.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.893 7.280 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.944</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.884303e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cotabato_cotabato_m810-01" name="Cotabato Trench, M8.1 to 8.4, km 0 to 240">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.961 5.380 22.03 124.863 5.405 19.45 124.755 5.417 16.33 124.642 5.424 13.92 124.424 5.447 10.51 124.251 5.522 9.25 124.172 5.568 9.00 124.106 5.629 9.00 123.853 5.887 9.00 123.565 6.105 9.00 123.507 6.177 9.00 123.464 6.265 9.00 123.436 6.371 9.00 123.412 6.759 9.00 123.389 6.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.014 5.442 27.27 124.918 5.469 24.23 124.824 5.497 21.76 124.726 5.522 19.49 124.532 5.572 16.15 124.370 5.659 15.01 124.295 5.711 14.59 124.231 5.775 14.53 123.998 6.056 14.09 123.747 6.317 13.35 123.695 6.396 13.26 123.654 6.487 13.22 123.625 6.591 13.26 123.584 6.960 14.44 123.560 7.070 14.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.063 5.499 32.74 124.968 5.527 29.50 124.886 5.570 28.20 124.800 5.608 26.92 124.627 5.683 24.86 124.473 5.781 24.11 124.404 5.838 23.82 124.343 5.905 23.79 124.127 6.208 23.28 123.914 6.512 22.14 123.868 6.598 22.02 123.830 6.691 22.04 123.798 6.793 22.23 123.742 7.144 23.81 123.717 7.253 24.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.108 5.552 38.31 125.014 5.580 35.00 124.943 5.635 35.00 124.866 5.685 35.00 124.710 5.779 35.00 124.564 5.886 35.00 124.499 5.949 35.00 124.440 6.018 35.00 124.242 6.341 35.00 124.062 6.685 35.00 124.022 6.777 35.00 123.986 6.873 35.00 123.953 6.974 35.00 123.886 7.312 35.00 123.861 7.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.165</ruptAspectRatio>
 <incrementalMFD minMag="8.15" binWidth="0.1"><occurRates>0.000302791 3.186e-05 4.125192e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
